import { expectedColor, receivedColor } from './colors';
import { matcherErrorMessage, matcherHint } from './hint';
import type { MatcherHintOptions } from './hint';
import { printExpected, printReceived, printWithType } from './print';

/** The message for a received value that breaks a rule, such as `must be a string`. */
export function badReceived(hint: string, rule: string, value: unknown): string {
  const fact = printWithType('Received', value, printReceived);
  return matcherErrorMessage(hint, `${receivedColor('received')} value ${rule}`, fact);
}

/** The message for an expected value that breaks a rule. */
export function badExpected(hint: string, rule: string, value: unknown, noun = 'value'): string {
  const fact = printWithType('Expected', value, printExpected);
  return matcherErrorMessage(hint, `${expectedColor('expected')} ${noun} ${rule}`, fact);
}

/** Without options, nothing tells whether the matcher was negated. */
function hintFor(name: string, expected: string | undefined, options?: MatcherHintOptions): string {
  return matcherHint(options ? name : `[.not]${name}`, undefined, expected, options);
}

const isNumeric = (value: unknown) => typeof value === 'number' || typeof value === 'bigint';

/** Throws if a matcher that takes no argument was given one. */
export function ensureNoExpected(
  expected: unknown,
  name: string,
  options?: MatcherHintOptions,
): void {
  if (expected === undefined) return;
  const fact = printWithType('Expected', expected, printExpected);
  const rule = 'this matcher must not have an expected argument';
  throw new Error(matcherErrorMessage(hintFor(name, '', options), rule, fact));
}

/** Throws unless the received value is a number or a bigint. */
export function ensureActualIsNumber(
  actual: unknown,
  name: string,
  options?: MatcherHintOptions,
): void {
  if (isNumeric(actual)) return;
  throw new Error(
    badReceived(hintFor(name, undefined, options), 'must be a number or bigint', actual),
  );
}

/** Throws unless the expected value is a number or a bigint. */
export function ensureExpectedIsNumber(
  expected: unknown,
  name: string,
  options?: MatcherHintOptions,
): void {
  if (isNumeric(expected)) return;
  throw new Error(
    badExpected(hintFor(name, undefined, options), 'must be a number or bigint', expected),
  );
}

/** Throws unless both values are numbers or bigints. */
export function ensureNumbers(
  actual: unknown,
  expected: unknown,
  name: string,
  options?: MatcherHintOptions,
): void {
  ensureActualIsNumber(actual, name, options);
  ensureExpectedIsNumber(expected, name, options);
}

/** Throws unless the expected value could be a count. */
export function ensureExpectedIsNonNegativeInteger(
  expected: unknown,
  name: string,
  options?: MatcherHintOptions,
): void {
  if (Number.isSafeInteger(expected) && (expected as number) >= 0) return;
  throw new Error(
    badExpected(hintFor(name, undefined, options), 'must be a non-negative integer', expected),
  );
}
