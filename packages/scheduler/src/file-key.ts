import { relative, sep } from 'node:path';

/** A test file's name in shards and timings: the same in every checkout and on every system. */
export const fileKey = (rootDir: string, path: string): string =>
  relative(rootDir, path).replaceAll(sep, '/');
