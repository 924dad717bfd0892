import type { FileResult, TestCaseResult } from './file-result';
import type { RunResult, TestFile } from './run-result';

type Done = void | Promise<void>;

export interface TestCaseStart {
  ancestorTitles: string[];
  fullName: string;
  mode: 'skip' | 'only' | 'todo' | undefined;
  startedAt?: number | null;
  title: string;
}

/** Jest's reporter API. */
export interface Reporter {
  onRunStart?(result: RunResult, options: { estimatedTime: number; showStatus: boolean }): Done;
  onTestFileStart?(file: TestFile): Done;
  /** Called only where `onTestFileStart` is absent. */
  onTestStart?(file: TestFile): Done;
  onTestCaseStart?(file: TestFile, start: TestCaseStart): Done;
  onTestCaseResult?(file: TestFile, result: TestCaseResult): Done;
  onTestFileResult?(file: TestFile, result: FileResult, soFar: RunResult): Done;
  /** Called only where `onTestFileResult` is absent. */
  onTestResult?(file: TestFile, result: FileResult, soFar: RunResult): Done;
  onRunComplete?(contexts: Set<TestFile['context']>, result: RunResult): Done;
  /** An error here fails the run. */
  getLastError?(): Error | undefined | void;
  /** Beyond Jest: called last of all, when `success` and `runFailures` are final. */
  onVerdict?(result: RunResult): Done;
}

/** The third argument of a reporter's constructor. */
export interface ReporterContext {
  firstRun: boolean;
  previousSuccess: boolean;
  /** With `--onlyChanged` and its kin: the files that changed. */
  changedFiles?: Set<string>;
  /** With `--onlyChanged` and its kin: the sources that changed tests import. */
  sourcesRelatedToTestsInChangedFiles?: Set<string>;
  /** With `--shard`: the test files of all shards together. */
  unshardedFiles?: string[];
}
