import type { Tester } from '@quipt/expect-utils';
import type { MatcherState, RawMatcher } from '../types/context';
import type { ExpectOptions } from '../types/expect';
import { assertionErrorClass } from './assertion-error';
import type { JestAssertionError } from './assertion-error';

/** Any function, as a mark on the call stack. */
export type Callee = (...args: never[]) => unknown;

/** All that belongs to one `expect`. */
export class Scope {
  readonly state: MatcherState = {
    assertionCalls: 0,
    expectedAssertionsNumber: null,
    isExpectingAssertions: false,
    numPassingAsserts: 0,
    suppressedErrors: [],
  };
  readonly customMatchers = new Map<string, RawMatcher>();
  readonly customTesters: Tester[] = [];
  /** Taken early, since a test may replace them. */
  readonly Error: ErrorConstructor;
  readonly Promise: PromiseConstructor;
  readonly captureStackTrace: (error: Error, callee: Callee) => void;
  readonly onAsyncAssertion: ExpectOptions['onAsyncAssertion'];
  /** Above zero while assertions are a matcher's means rather than the test's own. */
  nesting = 0;
  private AssertionError: typeof JestAssertionError | undefined;

  constructor({ global = globalThis, onAsyncAssertion }: ExpectOptions) {
    this.Error = global.Error;
    this.Promise = global.Promise;
    this.captureStackTrace = global.Error.captureStackTrace.bind(global.Error);
    this.onAsyncAssertion = onAsyncAssertion;
  }

  /** An assertion error of the user's realm, whose stack starts where `callee` was called. */
  createError(callee: Callee, message?: string): JestAssertionError {
    this.AssertionError ??= assertionErrorClass(this.Error);
    const error = new this.AssertionError(message);
    this.captureStackTrace(error, callee);
    return error;
  }
}
