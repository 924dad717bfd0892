import { sep } from 'node:path';

export type PathTest = (path: string) => boolean;

export const toPosix = (path: string, separator: string = sep): string =>
  separator === '/' ? path : path.replaceAll(separator, '/');

/** Tests a path against the sources of regular expressions. An empty list matches nothing. */
export function anyPattern(sources: readonly string[]): PathTest {
  const patterns = sources.map((source) => new RegExp(source));
  return (path) => patterns.some((pattern) => pattern.test(path));
}

/** Tests a path against globs in order: a later `!glob` takes back what an earlier glob matched. */
export function globList(globs: readonly string[], separator: string = sep): PathTest {
  const micromatch = require('micromatch') as typeof import('micromatch');
  const rules = globs.map((glob) => ({
    matches: micromatch.matcher(glob, { dot: true }),
    negated: glob.startsWith('!'),
  }));
  const onlyNegated = rules.length > 0 && rules.every((rule) => rule.negated);
  return (path) => {
    const posix = toPosix(path, separator);
    let kept = onlyNegated;
    for (const { matches, negated } of rules) {
      if (negated) kept &&= matches(posix);
      else kept ||= matches(posix);
    }
    return kept;
  };
}
