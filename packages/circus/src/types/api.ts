import type { DoneFn, Each, NameLike } from '@quipt/each';
import type { Extend } from './extended';

/** The `this` that a test shares with its `beforeEach` and `afterEach` hooks. */
export type TestContext = Record<string, unknown>;

/** A test's body. It may return a promise, be a generator, or take `done`. */
export type TestFn = (this: TestContext, done: DoneFn) => TestReturnValue;
export type TestReturnValue = void | PromiseLike<unknown> | Generator<unknown, unknown, never>;

/** A hook's body. Like a test's, except that it may return anything. */
export type HookFn = (this: TestContext, done: DoneFn) => unknown;

/** Declares a hook. `timeout` is in milliseconds. */
export type DeclareHook = (fn: HookFn, timeout?: number) => void;

/** Declares a test. `timeout` is in milliseconds. */
export interface DeclareTest {
  (name: NameLike, fn: TestFn, timeout?: number): void;
  /** Declares one test for each row of a table. */
  each: Each<TestReturnValue>;
}

export interface TestBase extends DeclareTest {
  /** Declares a test that passes when its body throws, and fails when it does not. */
  failing: DeclareTest;
}

/** The ways to choose what runs. */
export interface Selectors<Declare> {
  /** Runs this, and skips everything in the file that is not marked likewise. */
  only: Declare;
  /** Reports this as skipped. */
  skip: Declare;
  /** Skips when the condition is truthy. */
  skipIf(condition: unknown): Declare;
  /** Skips unless the condition is truthy. */
  runIf(condition: unknown): Declare;
}

export interface ConcurrentTest extends TestBase, Selectors<TestBase> {}

/** `test` and `it`. */
export interface Test extends TestBase, Selectors<TestBase> {
  /** Runs beside the block's other concurrent tests, without `beforeEach` and `afterEach` hooks. */
  concurrent: ConcurrentTest;
  /** Records a test that is yet to be written. */
  todo(name: NameLike): void;
  /** Makes a `test` whose bodies get the fixtures that they name, in the place of `done`. */
  extend: Extend<object>;
}

/** Groups tests. The callback runs at once and must declare them synchronously. */
export interface DescribeBase {
  (name: NameLike, fn: () => void): void;
  /** Declares one block for each row of a table. */
  each: Each<void>;
}

/** `describe`. */
export interface Describe extends DescribeBase, Selectors<DescribeBase> {}

/** The functions with which a file declares its tests. */
export interface CircusGlobals {
  describe: Describe;
  fdescribe: DescribeBase;
  xdescribe: DescribeBase;
  test: Test;
  it: Test;
  fit: TestBase;
  xit: TestBase;
  xtest: TestBase;
  beforeAll: DeclareHook;
  beforeEach: DeclareHook;
  afterEach: DeclareHook;
  afterAll: DeclareHook;
  /** Adds a clean-up to the running test. They run after `afterEach`, the latest first. */
  onTestFinished: DeclareHook;
}
