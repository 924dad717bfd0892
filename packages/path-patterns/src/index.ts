import { sep } from 'node:path';

export type PathTest = (path: string) => boolean;

function compileGlobs(globs: string[]): { excludes: boolean; accepts: PathTest }[] {
  const matcher = require('picomatch') as typeof import('picomatch');
  return globs.map((glob) => ({
    excludes: /^!(?!\()/.test(glob),
    accepts: matcher(glob, { dot: true }),
  }));
}

/** A path with forward slashes, as globs and portable names have them. */
export const toPosix = (path: string, separator: string = sep): string =>
  separator === '/' ? path : path.replaceAll(separator, '/');

/** Whether a file belongs to an installed package. */
export const isPackaged: PathTest = (path) => toPosix(path).includes('/node_modules/');

/** Tests a path against globs. The last that applies decides; only negations start from everything. */
export function anyGlob(globs: string[], separator: string = sep): PathTest {
  if (globs.length === 0) return () => false;
  let rules: ReturnType<typeof compileGlobs> | undefined;
  return (path) => {
    rules ??= compileGlobs(globs);
    const slashed = toPosix(path, separator);
    const last = rules.findLast(({ excludes, accepts }) => accepts(slashed) !== excludes);
    return last ? !last.excludes : rules.every(({ excludes }) => excludes);
  };
}

/** Tests a path against sources of regular expressions, which are written for this system's separator. */
export function anyPattern(patterns: string[], separator: string = sep): PathTest {
  const expressions = patterns.map((pattern) => new RegExp(pattern));
  return (path) => {
    // TypeScript and git name files with slashes on Windows too.
    const native = separator === '/' ? path : path.replaceAll('/', separator);
    return expressions.some((expression) => expression.test(native));
  };
}
