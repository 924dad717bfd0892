import { Comparison, rootPair, RULE } from '../compare/comparison';
import type { Rule } from '../compare/comparison';
import type { Tester } from '../types';

/** A tester that can also be called directly. */
export type BuiltinTester = (
  a: unknown,
  b: unknown,
  customTesters?: readonly Tester[],
) => boolean | undefined;

/** Gives a rule the shape of a tester. A comparison recognises it, and applies the rule itself. */
export function testerFromRule(rule: Rule): BuiltinTester {
  const tester: BuiltinTester = (a, b, testers = []) => {
    const comparison = new Comparison(testers.includes(tester) ? testers : [...testers, tester]);
    const pair = rootPair(a, b);
    const verdict = rule(pair, comparison);
    return verdict === undefined ? undefined : comparison.finish(pair, verdict);
  };
  return Object.assign(tester, { [RULE]: rule });
}
