import type { HookFn, TestFn } from './api';
import type { DescribeBlock, Hook, HookType, Mode, State, TestEntry } from './state';

/** Sent in the middle of the user's code, so a handler's promise is not awaited. */
export type SyncEvent =
  | { name: 'start_describe_definition'; blockName: string; mode: Mode; asyncError: Error }
  | { name: 'finish_describe_definition'; blockName: string; mode: Mode }
  | {
      name: 'add_hook';
      hookType: HookType;
      fn: HookFn;
      timeout: number | undefined;
      asyncError: Error;
    }
  | {
      name: 'add_test';
      testName: string;
      fn: TestFn;
      mode: Mode;
      concurrent: boolean;
      failing: boolean;
      timeout: number | undefined;
      asyncError: Error;
    }
  | { name: 'error'; error: unknown; promise?: Promise<unknown> }
  | { name: 'error_handled'; promise: Promise<unknown> };

/** The run waits for a handler's promise. */
export type AsyncEvent =
  | {
      name: 'setup';
      testNamePattern?: string;
      runtimeGlobals?: object;
      parentProcess?: NodeJS.Process;
    }
  | { name: 'include_test_location_in_result' }
  | { name: 'run_start' }
  | { name: 'run_describe_start'; describeBlock: DescribeBlock }
  | { name: 'concurrent_tests_start'; describeBlock: DescribeBlock; tests: TestEntry[] }
  | { name: 'test_start'; test: TestEntry }
  | { name: 'test_skip'; test: TestEntry }
  | { name: 'test_todo'; test: TestEntry }
  | { name: 'test_started'; test: TestEntry }
  | { name: 'hook_start'; hook: Hook }
  | { name: 'hook_success'; hook: Hook; describeBlock?: DescribeBlock; test?: TestEntry }
  | {
      name: 'hook_failure';
      hook: Hook;
      error: unknown;
      describeBlock?: DescribeBlock;
      test?: TestEntry;
    }
  | { name: 'test_fn_start'; test: TestEntry }
  | { name: 'test_fn_success'; test: TestEntry }
  | { name: 'test_fn_failure'; test: TestEntry; error: unknown }
  | { name: 'test_done'; test: TestEntry }
  | { name: 'test_retry'; test: TestEntry }
  | { name: 'concurrent_tests_end'; describeBlock: DescribeBlock; tests: TestEntry[] }
  | { name: 'describe_retry'; describeBlock: DescribeBlock }
  | { name: 'run_describe_finish'; describeBlock: DescribeBlock }
  | { name: 'run_finish' }
  | { name: 'teardown' };

/** Jest's events, as `handleTestEvent` receives them. */
export type Event = SyncEvent | AsyncEvent;

/** Called once the state reflects the event. It may change the state, or a test in it. */
export type EventHandler = (event: Event, state: State) => void | PromiseLike<void>;
