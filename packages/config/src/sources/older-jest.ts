import type { Config } from '../options/table';

/** The defaults of a version of Jest that differ from 30's in a way that would fail its tests. */
export const defaultsOfJest = (version: string): Config =>
  Number.parseInt(version) < 29
    ? { snapshotFormat: { escapeString: true, printBasicPrototype: true } }
    : {};
