import { inspect } from 'node:util';
import type { FileResult, TestCaseResult, TestFile } from '@quipt/protocol';
import { caseResult, countTests, fileResult } from '@quipt/results/internal';

const KNOWN_STATUSES = ['passed', 'failed', 'todo'];

const withoutGaps = <T extends object>(object: T): T =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value != null)) as T;

function completeCase(given: Partial<TestCaseResult>): TestCaseResult {
  const { title = '', ancestorTitles = [], status = 'failed', ...rest } = withoutGaps(given);
  return caseResult(
    { title, ancestorTitles },
    {
      duration: null,
      numPassingAsserts: 0,
      startAt: null,
      ...rest,
      // Jest also has "skipped" and "disabled".
      status: KNOWN_STATUSES.includes(status) ? status : 'pending',
    },
  );
}

/** The result of a file that the runner could not run. */
export function failureResult(file: TestFile, thrown: unknown): FileResult {
  const { message, stack } = Object(thrown) as { message?: unknown; stack?: unknown };
  const error = {
    message: typeof message === 'string' ? message : inspect(thrown),
    stack: typeof stack === 'string' ? stack : null,
  };
  return fileResult(file, [], { error }, { start: Date.now(), end: Date.now() });
}

/** Runners fill in only what Jest happens to read. This gives reporters every field. */
export function completeResult(
  file: TestFile,
  result: Partial<FileResult> | undefined,
): FileResult {
  const given = withoutGaps(result ?? {});
  if (!given.testResults?.length && !given.testExecError) {
    return failureResult(file, { message: 'Your test suite must contain at least one test.' });
  }
  const tests = (given.testResults ?? []).map(completeCase);
  const { start = Date.now(), end = start } = withoutGaps<Partial<FileResult['perfStats']>>(
    given.perfStats ?? {},
  );
  const blank = fileResult(file, tests, {}, { start: Number(start) || 0, end: Number(end) || 0 });
  return {
    ...blank,
    ...given,
    // Where the count and the list disagree, neither may hide a failure.
    numFailingTests: Math.max(given.numFailingTests ?? 0, countTests(tests).numFailingTests),
    perfStats: blank.perfStats,
    snapshot: { ...blank.snapshot, ...given.snapshot },
    testFilePath: file.path,
    testResults: tests,
  };
}
