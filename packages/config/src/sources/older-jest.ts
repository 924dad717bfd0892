import { readText } from '@quipt/text-file';
import { findManifest } from '../kinds/find-module';
import type { Config } from '../options/table';

/** The defaults of a version of Jest that differ from 30's in a way that would fail its tests. */
export function defaultsOfJest(version: string): Config {
  const major = Number.parseInt(version);
  return {
    ...(major < 30 && { nodeConditions: false }),
    ...(major < 29 && { snapshotFormat: { escapeString: true, printBasicPrototype: true } }),
    ...(major < 28 && { fakeTimersByName: true }),
  };
}

/** Whether a project is written for a Jest before 30, by what it has installed. */
export function hasOlderJest(rootDir: string): boolean {
  const path = findManifest('jest', rootDir) ?? findManifest('jest-environment-jsdom', rootDir);
  const [, major] = (path && /"version":\s*"(\d+)/.exec(readText(path))) || [];
  return Number(major) < 30;
}
