import type { EqualsFunction, Tester } from '@quipt/expect-utils';
import type { MatcherUtilities } from '../format/matcher-utils';

/** What an `expect` remembers. A runner adds what its matchers need, such as `snapshotState`. */
export interface MatcherState {
  assertionCalls: number;
  currentConcurrentTestName?: () => string | undefined;
  /** An object that stands for the running test, also among concurrent ones. */
  currentTestIdentity?: () => object | undefined;
  currentTestName?: string;
  error?: Error;
  expand?: boolean;
  expectedAssertionsNumber: number | null;
  expectedAssertionsNumberError?: Error;
  isExpectingAssertions: boolean;
  isExpectingAssertionsError?: Error;
  isNot?: boolean;
  numPassingAsserts: number;
  promise?: string;
  snapshotState?: unknown;
  /** Failures that were not thrown. The runner drains the list after each test. */
  suppressedErrors: Error[];
  /** Whether the running test is declared with `test.failing`. */
  testFailing?: boolean;
  testPath?: string;
}

/** The tools of a custom matcher. */
export interface MatcherUtils {
  customTesters: Tester[];
  /** Makes a failure of this assertion fail the test without ending it. */
  dontThrow(): void;
  equals: EqualsFunction;
  utils: MatcherUtilities;
}

/** The `this` of a custom matcher. */
export type MatcherContext = MatcherUtils & Readonly<MatcherState>;

/** A matcher's verdict, before `.not` is applied. */
export interface SyncExpectationResult {
  pass: boolean;
  message(): string;
}
export type AsyncExpectationResult = Promise<SyncExpectationResult>;
export type ExpectationResult = SyncExpectationResult | AsyncExpectationResult;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- matchers declare their own
type Argument = any;

/** A custom matcher with a `this` of your own. */
export type MatcherFunctionWithContext<
  Context extends MatcherContext = MatcherContext,
  Expected extends Argument[] = [],
> = (this: Context, actual: unknown, ...expected: Expected) => ExpectationResult;

/** A custom matcher that takes the given arguments. */
export type MatcherFunction<Expected extends unknown[] = []> = MatcherFunctionWithContext<
  MatcherContext,
  Expected
>;

/** A custom matcher, whatever it takes. */
export type RawMatcher = (
  this: MatcherContext,
  actual: Argument,
  ...expected: Argument[]
) => ExpectationResult;

/** The argument of `expect.extend`. */
export type MatchersObject = Record<string, RawMatcher>;

/** An unmet `expect.assertions` or `expect.hasAssertions`. */
export interface ExpectedAssertionsError {
  actual: string | number;
  error: Error;
  expected: string;
}
