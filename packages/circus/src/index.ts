export type { FixtureOptions, Fixtures, Use } from '@quipt/fixtures';
export { createCircus } from './create-circus';
export {
  addEventHandler,
  afterAll,
  afterEach,
  beforeAll,
  beforeEach,
  circus,
  describe,
  fdescribe,
  fit,
  getState,
  globals as default,
  it,
  onTestFinished,
  removeEventHandler,
  resetState,
  run,
  setState,
  skipTest,
  test,
  xdescribe,
  xit,
  xtest,
} from './default-circus';
export { fullName } from './tree';
export type {
  CircusGlobals,
  ConcurrentTest,
  DeclareHook,
  DeclareTest,
  Describe,
  DescribeBase,
  HookFn,
  Test,
  TestBase,
  TestContext,
  TestFn,
} from './types/api';
export type { Circus, CircusOptions, RetryOptions, RunResult } from './types/circus';
export type { AsyncEvent, Event, EventHandler, SyncEvent } from './types/events';
export type { ExtendedTest } from './types/extended';
export type {
  DescribeBlock,
  Hook,
  HookType,
  Mode,
  State,
  TestEntry,
  TestError,
} from './types/state';
