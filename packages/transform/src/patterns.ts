import { sep } from 'node:path';
import { lazy } from './lazy';

export type PathTest = (path: string) => boolean;

const micromatch = lazy(() => require('micromatch') as typeof import('micromatch'));

/** Whether a file belongs to an installed package. */
export const isPackaged: PathTest = (path) => path.includes(`${sep}node_modules${sep}`);

/** Tests a path against globs. The last that applies decides; only negations start from everything. */
export function anyGlob(globs: string[]): PathTest {
  if (globs.length === 0) return () => false;
  const rules = lazy(() =>
    globs.map((glob) => ({
      excludes: /^!(?!\()/.test(glob),
      accepts: micromatch().matcher(glob, { dot: true }),
    })),
  );
  return (path) => {
    const slashed = path.replaceAll(sep, '/');
    const last = rules().findLast(({ excludes, accepts }) => accepts(slashed) !== excludes);
    return last ? !last.excludes : rules().every(({ excludes }) => excludes);
  };
}

/** Tests a path against sources of regular expressions. */
export function anyPattern(patterns: string[]): PathTest {
  const expressions = patterns.map((pattern) => new RegExp(pattern));
  return (path) => expressions.some((expression) => expression.test(path));
}
