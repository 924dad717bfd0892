import type { PathStep } from '../types';

/** Two values that must be equal, and where they were found. */
export interface Pair<T = unknown> {
  a: T;
  b: T;
  parent: Pair | undefined;
  step: PathStep;
  depth: number;
  /** Whether a property that holds `undefined` counts. Children inherit it. */
  strict: boolean;
  /** Objects and arrays above this depth do not count as closing a cycle. Children inherit it. */
  horizon: number;
}

/** The steps that lead from the compared values down to a pair. */
export function pathTo(pair: Pair): PathStep[] {
  const path: PathStep[] = [];
  for (let at = pair; at.parent; at = at.parent) path.push(at.step);
  return path.reverse();
}
