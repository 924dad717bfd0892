import type { FileResult, GlobalConfig, TestCaseResult, TestCaseStart } from '@quipt/protocol';
import type { TestFile } from '@quipt/protocol';
import type { Watcher } from './watcher';

/** What a runner tells of, with the payload of each. */
export interface RunnerEvents {
  'test-file-start': [TestFile];
  'test-file-success': [TestFile, FileResult];
  'test-file-failure': [TestFile, unknown];
  'test-case-start': [path: string, TestCaseStart];
  'test-case-result': [path: string, TestCaseResult];
}

export type Listener<Name extends keyof RunnerEvents> = (payload: RunnerEvents[Name]) => unknown;

export interface RunnerOptions {
  /** Only one file may run at a time. */
  serial: boolean;
}

/** How a runner without events is told where to report. */
export type Callbacks = [
  onStart: (test: TestFile) => Promise<void>,
  onResult: (test: TestFile, result: FileResult) => Promise<void>,
  onFailure: (test: TestFile, error: unknown) => Promise<void>,
];

/** Jest's runner API, in both of its forms. */
export interface Runner {
  isSerial?: boolean;
  supportsEventEmitters?: boolean;
  on?<Name extends keyof RunnerEvents>(name: Name, listener: Listener<Name>): unknown;
  runTests(
    tests: TestFile[],
    watcher: Watcher,
    ...rest: [RunnerOptions] | [...Callbacks, RunnerOptions]
  ): unknown;
}

export type RunnerClass = new (config: GlobalConfig, context: object, options: object) => Runner;
