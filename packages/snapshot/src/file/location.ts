import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';

const { existsSync } = fs;

/** Says where a test file's snapshots are kept, and the reverse. */
export interface SnapshotResolver {
  resolveSnapshotPath(testPath: string): string;
  resolveTestPath(snapshotPath: string): string;
}

/** What a project's `snapshotResolver` module exports. */
interface CustomSnapshotResolver {
  resolveSnapshotPath(testPath: string, extension: string): string;
  resolveTestPath(snapshotPath: string, extension: string): string;
  testPathForConsistencyCheck: string;
}

const EXTENSION = '.snap';
const MEMBER_TYPES = {
  resolveSnapshotPath: 'function',
  resolveTestPath: 'function',
  testPathForConsistencyCheck: 'string',
};

/** By this name, a host shows the error without a stack. */
const usageError = (message: string) => Object.assign(new Error(message), { name: 'UsageError' });

/** The default resolver, or one that follows the exports of a project's `snapshotResolver`. */
export function createSnapshotResolver(custom?: unknown): SnapshotResolver {
  if (custom === undefined) {
    return {
      resolveSnapshotPath: (path) =>
        join(dirname(path), '__snapshots__', basename(path) + EXTENSION),
      resolveTestPath: (path) => join(dirname(path), '..', basename(path, EXTENSION)),
    };
  }
  const rules = checkMembers((Object(custom) as { default?: unknown }).default ?? custom);
  const resolver: SnapshotResolver = {
    resolveSnapshotPath: (path) => rules.resolveSnapshotPath(path, EXTENSION),
    resolveTestPath: (path) => rules.resolveTestPath(path, EXTENSION),
  };
  const sample = rules.testPathForConsistencyCheck;
  const roundTrip = resolver.resolveTestPath(resolver.resolveSnapshotPath(sample));
  if (roundTrip !== sample) {
    throw usageError(
      'Custom snapshot resolver functions must transform paths consistently, i.e. expects ' +
        `resolveTestPath(resolveSnapshotPath('${sample}')) === ${roundTrip}`,
    );
  }
  return resolver;
}

function checkMembers(exports: unknown): CustomSnapshotResolver {
  for (const [name, type] of Object.entries(MEMBER_TYPES)) {
    if (typeof (exports as Record<string, unknown> | null)?.[name] !== type) {
      throw usageError(`Custom snapshot resolver must implement a \`${name}\` as a ${type}.`);
    }
  }
  return exports as CustomSnapshotResolver;
}

/** The snapshot files whose test file is gone. Those of ignored tests are not ours to judge. */
export function findObsoleteSnapshotFiles(
  snapshotFiles: readonly string[],
  resolver: SnapshotResolver,
  testPathIgnorePatterns: readonly string[] = [],
): string[] {
  const ignored = testPathIgnorePatterns.map((source) => new RegExp(source));
  return snapshotFiles.filter((file) => {
    const testPath = resolver.resolveTestPath(file);
    return !ignored.some((pattern) => pattern.test(testPath)) && !existsSync(testPath);
  });
}
