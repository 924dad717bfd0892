import type { FileResult, Repeats, RunResult, TestCaseResult } from '@quipt/protocol';
import { formatError } from './errors/format-error';
import { hasFailed } from './text/header';

/** One test file in the output of `--json`. */
export interface JsonFileReport {
  assertionResults: (TestCaseResult & { retryMessages: string[] })[];
  coverage?: unknown;
  endTime: number;
  message: string;
  name: string;
  startTime: number;
  /** `focused`: it passed, with some tests skipped. */
  status: 'passed' | 'failed' | 'skipped' | 'focused';
  summary: string;
  reused?: boolean;
  profile?: FileResult['profile'];
  repeats?: Repeats;
}

/** The output of `--json`, in Jest's shape. */
export type JsonReport = Omit<RunResult, 'testResults'> & { testResults: JsonFileReport[] };

function statusOf(file: FileResult): JsonFileReport['status'] {
  if (hasFailed(file)) return 'failed';
  if (file.skipped) return 'skipped';
  return file.numPendingTests > 0 ? 'focused' : 'passed';
}

function toFileReport(file: FileResult): JsonFileReport {
  const context = { rootDir: process.cwd(), testPath: file.testFilePath };
  const formatRetry = (text: string) => formatError(text, context);
  return {
    assertionResults: file.testResults.map((test) =>
      Object.assign(test, { retryMessages: test.retryReasons.map(formatRetry) }),
    ),
    coverage: file.testExecError ? {} : undefined,
    endTime: file.perfStats.end,
    message: file.failureMessage ?? file.testExecError?.message ?? '',
    name: file.testFilePath,
    startTime: file.perfStats.start,
    status: statusOf(file),
    summary: '',
    reused: file.reused,
    profile: file.profile,
    repeats: file.repeats,
  };
}

/**
 * Shapes a run for `JSON.stringify`. Each test's result is shared with `run` and gains
 * `retryMessages` there, because copying them all costs as much as serialising them.
 */
export const toJsonReport = (run: RunResult): JsonReport => ({
  ...run,
  testResults: run.testResults.map(toFileReport),
});
