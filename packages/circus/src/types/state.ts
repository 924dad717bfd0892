import type { HookFn, TestFn } from './api';

export type Mode = 'skip' | 'only' | 'todo' | undefined;
export type HookType = 'beforeAll' | 'beforeEach' | 'afterEach' | 'afterAll';

/**
 * An error, or a pair of what was thrown and the `asyncError` of the test or hook that threw it.
 * A thrown value can be anything, `undefined` included.
 */
export type TestError = Error | [thrown: unknown, asyncError: Error];

export interface Hook {
  /** Its stack leads to the declaration. */
  asyncError: Error;
  fn: HookFn;
  /** What to call a hook that the user did not declare as one. */
  label?: string;
  parent: DescribeBlock;
  seenDone: boolean;
  timeout: number | undefined;
  type: HookType;
}

export interface TestEntry {
  type: 'test';
  /** Its stack leads to the declaration. The rows of a table share one. */
  asyncError: Error;
  concurrent: boolean;
  duration: number | null;
  /** The errors of each failed attempt that was retried. Absent if there was none. */
  earlierErrors?: TestError[][];
  /** The test has failed if there are any. */
  errors: TestError[];
  failing: boolean;
  fn: TestFn;
  invocations: number;
  mode: Mode;
  name: string;
  numPassingAsserts: number;
  parent: DescribeBlock;
  /** The errors of earlier attempts, with `logErrorsBeforeRetry`. */
  retryReasons: TestError[];
  seenDone: boolean;
  /** Set once the test has called `skipTest`. Empty if it gave no reason. */
  skipReason?: string;
  startedAt: number | null;
  status: 'skip' | 'done' | 'todo' | null;
  timeout: number | undefined;
}

export interface DescribeBlock {
  type: 'describeBlock';
  /** Its stack leads to the declaration. The root has none. */
  asyncError?: Error;
  children: (DescribeBlock | TestEntry)[];
  hooks: Hook[];
  mode: Mode;
  name: string;
  parent?: DescribeBlock;
  /** The children that are tests. */
  tests: TestEntry[];
}

/** Everything that is known about one file's tests, in the shape of jest-circus's state. */
export interface State {
  currentDescribeBlock: DescribeBlock;
  currentlyRunningTest: TestEntry | null;
  expand?: boolean;
  hasFocusedTests: boolean;
  hasStarted: boolean;
  includeTestLocationInResult: boolean;
  maxConcurrency: number;
  parentProcess: NodeJS.Process | null;
  randomize?: boolean;
  rootDescribeBlock: DescribeBlock;
  seed: number;
  testNamePattern: RegExp | null;
  testTimeout: number;
  /** Failures that belong to no test. Any of them fails the file. */
  unhandledErrors: TestError[];
}
