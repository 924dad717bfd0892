import type { Difference, Tester } from '../types';
import { Comparison, rootPair } from './comparison';

/** How `findDifferences` compares, and when it stops. */
export interface DifferenceOptions {
  testers?: readonly Tester[];
  strict?: boolean;
  /** The most differences to return; 100 by default. */
  limit?: number;
}

/** The innermost places at which two values differ: none exactly when `equals` holds. */
export function findDifferences(
  received: unknown,
  expected: unknown,
  { testers = [], strict = false, limit = 100 }: DifferenceOptions = {},
): Difference[] {
  const differences: Difference[] = [];
  new Comparison(testers, { differences, limit }).run(rootPair(received, expected, strict));
  return differences;
}
