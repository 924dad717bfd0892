import { iterableEquality } from '@quipt/expect-utils';
import type { Tester } from '@quipt/expect-utils';
import { matcherHint } from '../format/hint';
import type { MatcherHintOptions } from '../format/hint';
import type { MatcherResult } from '../assertion/assertion-error';

/** How a built-in matcher was called. */
export interface Use {
  /** The name that it was called by, which may be an alias. */
  name: string;
  isNot: boolean;
  promise: string;
  customTesters: readonly Tester[];
  expand: boolean | undefined;
  /** The `Error` of the user's realm. */
  RealmError: ErrorConstructor;
}

/** A verdict. Its message is only worked out if the assertion fails. */
export type Verdict = Omit<MatcherResult, 'message'> & { message(): string };

/** A matcher that comes with `expect`. */
export type BuiltinMatcher = (use: Use, received: unknown, ...args: unknown[]) => Verdict;

/** The first line of a matcher's message. */
export function hint(
  { name, isNot, promise }: Use,
  expected = 'expected',
  options?: MatcherHintOptions,
): string {
  return matcherHint(name, undefined, expected, { isNot, promise, ...options });
}

/** The word for a negated expectation, and the padding that lines the received value up with it. */
export const negation = ({ isNot }: Use) =>
  isNot ? { not: 'not ', pad: '    ' } : { not: '', pad: '' };

/** The testers with which `toEqual` compares. */
export const equalityTesters = (use: Use): Tester[] => [...use.customTesters, iterableEquality];
