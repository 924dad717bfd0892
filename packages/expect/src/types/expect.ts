import type { AsymmetricMatcher, Tester } from '@quipt/expect-utils';
import type { ExpectedAssertionsError, MatchersObject, MatcherState } from './context';
import type { Matchers } from './matchers';

/** Matchers that stand for a value inside an expected one. Augment this to declare your own. */
export interface AsymmetricMatchers {
  /** Any instance of the class, or primitive of its type. */
  any(type: unknown): AsymmetricMatcher;
  /** Anything but `null` and `undefined`. */
  anything(): AsymmetricMatcher;
  /** An array with at least these items, in any order. */
  arrayContaining(items: readonly unknown[]): AsymmetricMatcher;
  /** An array whose every item equals this. */
  arrayOf(item: unknown): AsymmetricMatcher;
  /** A number near this one, as in `toBeCloseTo`. */
  closeTo(number: number, precision?: number): AsymmetricMatcher;
  /** An object with at least these properties. */
  objectContaining(properties: object): AsymmetricMatcher;
  /** A string with this substring. */
  stringContaining(substring: string): AsymmetricMatcher;
  /** A string that matches this pattern. */
  stringMatching(pattern: string | RegExp): AsymmetricMatcher;
}

/** Matchers, and their opposites under `not`. */
export type Negatable<R extends void | Promise<void>, T> = Matchers<R, T> & { not: Matchers<R, T> };

/** What `expect(value)` returns. */
export type Assertion<T = unknown> = Negatable<void, T> & {
  /** Applies a matcher to the reason that the promise rejects with. */
  rejects: Negatable<Promise<void>, T>;
  /** Applies a matcher to the value that the promise resolves to. */
  resolves: Negatable<Promise<void>, T>;
};

/** The pace of `expect.poll`. */
export interface PollOptions {
  /** Milliseconds between attempts; 50 by default. */
  interval?: number;
  /** Milliseconds after which the last failure is final; 1000 by default. */
  timeout?: number;
  /** Goes above the failure's message. */
  message?: string;
}

/** The members of `expect` other than matchers. */
export interface BaseExpect {
  /** Adds testers that every comparing matcher asks first. */
  addEqualityTesters(testers: readonly Tester[]): void;
  /** Matches what satisfies every condition: a matcher, a function of assertions, or an equal value. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the value's type is not known here
  all<T = any>(
    ...conditions: (
      ((value: T) => void) | object | string | number | bigint | boolean | null | undefined
    )[]
  ): AsymmetricMatcher;
  /** The test must make exactly this many assertions. */
  assertions(count: number): void;
  /** Adds matchers, each also in asymmetric form. */
  extend(matchers: MatchersObject): void;
  /** For runners: returns the unmet demands on the count of assertions, and starts a new count. */
  extractExpectedAssertionsErrors(): ExpectedAssertionsError[];
  /** The live state. */
  getState(): MatcherState;
  /** The test must make at least one assertion. */
  hasAssertions(): void;
  /** Reads a value again and again until the matcher holds or time is up. */
  poll<T>(read: () => T, options?: PollOptions): Negatable<Promise<void>, Awaited<T>>;
  /** Merges fields into the state. */
  setState(state: Partial<MatcherState>): void;
  /** Like `expect`, but after a failure the test goes on, and fails at its end. */
  soft<T = unknown>(actual: T, message?: string): Assertion<T>;
}

/** The `expect` function. */
export interface Expect extends BaseExpect, AsymmetricMatchers {
  /** Starts an assertion about a value. A `message` goes above that of its failure. */
  <T = unknown>(actual: T, message?: string): Assertion<T>;
  /** The opposites of the asymmetric matchers. */
  not: Omit<AsymmetricMatchers, 'any' | 'anything'>;
}

/** What ties an `expect` to a test file. */
export interface ExpectOptions {
  /** The realm whose errors and promises the user is handed. By default, this module's. */
  global?: Pick<typeof globalThis, 'Error' | 'Promise'>;
  /** Whether libraries written for Jest find the state and custom matchers on `global`. */
  sharesState?: boolean;
  /** Told of each promise that an assertion returns. What it returns is called when that settles. */
  onAsyncAssertion?: (promise: Promise<void>) => () => void;
}
