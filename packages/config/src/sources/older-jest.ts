import type { Config } from '../options/table';

/** The defaults of a version of Jest that differ from 30's in a way that would fail its tests. */
export function defaultsOfJest(version: string): Config {
  const major = Number.parseInt(version);
  return {
    ...(major < 29 && { snapshotFormat: { escapeString: true, printBasicPrototype: true } }),
    ...(major < 28 && { fakeTimersByName: true }),
  };
}
