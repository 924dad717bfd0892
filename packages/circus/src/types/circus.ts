import type { CircusGlobals } from './api';
import type { Event, EventHandler } from './events';
import type { State, TestEntry, TestError } from './state';

export interface CircusOptions {
  /** The tests' global object, where libraries look for the timeout, the retries and the state. */
  global?: object;
  /** Milliseconds for each test and hook. 5000 by default. */
  testTimeout?: number;
  /** How many concurrent tests run at once. 5 by default. */
  maxConcurrency?: number;
  /** How often a failed test is run again at once, unless `retryTimes` is called. */
  retry?: number;
  /** Makes each `.only` an error of the file. */
  forbidOnly?: boolean;
  /** Skips the tests whose full name does not match. A string is matched whatever the case. */
  testNamePattern?: string | RegExp;
  /** Skips the tests for which this is false. */
  select?: (test: TestEntry) => boolean;
  /** Tests that have not started are skipped once this many have failed with no retry left. */
  maxFailures?: number;
  seed?: number;
  /** Shuffles each block, in the order that Jest gives for the same seed. */
  randomize?: boolean;
  includeTestLocationInResult?: boolean;
  /** Gives the event loop a turn after each test and hook, so that rejections find their owner. */
  waitForUnhandledRejections?: boolean;
  /**
   * Whether an earlier hook has left something that may fail the next test, such as a soft
   * assertion. A block that starts so is not retried as a whole, since that would hide it.
   */
  hasPendingFailure?: () => boolean;
  /**
   * The live list of failed soft assertions. In a block that is retried as a whole, those of a
   * `beforeAll` or `afterAll` hook are taken from it, and count as the hook's own failures. A test
   * that skips itself takes them too.
   */
  softFailures?: () => Error[];
  /** Runs as the first `beforeEach` hook of all, and so not for concurrent tests. It is passive. */
  prepareTest?: () => void;
  /** Sends each test's events in order, but calls no test and no hook. */
  collectOnly?: boolean;
}

export interface RetryOptions {
  /** Retries the enclosing block with all its hooks and tests, instead of single tests. */
  entireDescribe?: boolean;
  /** Keeps the errors of failed attempts for the report. */
  logErrorsBeforeRetry?: boolean;
  /** Retries at once, instead of after the block's other tests. */
  retryImmediately?: boolean;
  /** Milliseconds to wait before each retry. */
  waitBeforeRetry?: number;
}

export interface RunResult {
  /** Failures that belong to no test. */
  unhandledErrors: TestError[];
}

/** One file's test tree and the means to run it. Every function may be called unbound. */
export interface Circus {
  globals: CircusGlobals;
  getState: () => State;
  setState: (state: State) => State;
  /** Forgets every test, hook and setting. Event handlers stay. */
  resetState: () => void;
  /**
   * As in Jest, each handler costs each event a microtask turn. A passive one costs none: it is
   * part of the runner, returns no promise and queues no microtask.
   */
  addEventHandler: (handler: EventHandler, options?: { isPassive?: boolean }) => void;
  removeEventHandler: (handler: EventHandler) => void;
  /** Sends an event to the handlers. Returns a promise only if one of them does. */
  dispatch: (event: Event) => void | Promise<void>;
  /** Runs what has been declared. */
  run: () => Promise<RunResult>;
  /**
   * Fails the test that started the work from which an uncaught error came, even if it has finished,
   * or else the file. Call it straight from the process's listener, with the promise if it is a
   * rejection. Does nothing and returns false if another instance started the work, unless `isOwn`
   * says that the error comes from this one's code all the same: then the running test fails.
   */
  reportError: (error: unknown, promise?: Promise<unknown>, isOwn?: boolean) => boolean;
  /** Takes back a reported rejection, unless its test or hook has since ended with it. */
  reportHandled: (promise: Promise<unknown>) => void;
  /** The test on whose behalf the caller runs, also among concurrent tests. */
  currentTest: () => TestEntry | undefined;
  /** Ends the running test and reports it as skipped, unless it fails too. Its clean-ups still run. */
  skipTest: (reason?: string) => never;
  /** Sets the default timeout. As in Jest, it has no effect once the run has started. */
  setTimeout: (milliseconds: number) => void;
  retryTimes: (times: number, options?: RetryOptions) => void;
}
