import type { FileOutcome, FileResult, PlannedTest, TestCaseResult } from '@quipt/protocol';
import type { TestCaseStart, TestFile, TestOutcome, TestStatus } from '@quipt/protocol';

export const fullNameOf = ({ ancestorTitles, title }: PlannedTest): string =>
  ancestorTitles.length === 0 ? title : [...ancestorTitles, title].join(' ');

export function caseStart(test: PlannedTest): TestCaseStart {
  const { ancestorTitles, mode, title } = test;
  return { ancestorTitles, fullName: fullNameOf(test), mode, startedAt: Date.now(), title };
}

export function caseResult(test: PlannedTest, outcome: TestOutcome): TestCaseResult {
  return {
    ancestorTitles: test.ancestorTitles,
    duration: null,
    failing: test.failing ?? false,
    failureDetails: [],
    failureMessages: [],
    fullName: fullNameOf(test),
    invocations: 1,
    location: test.location ?? null,
    numPassingAsserts: 0,
    retryReasons: [],
    startAt: null,
    title: test.title,
    ...(outcome as Partial<TestCaseResult> & Pick<TestOutcome, 'status'>),
  };
}

export function countTests(
  tests: TestCaseResult[],
): Pick<FileResult, `num${'Failing' | 'Passing' | 'Pending' | 'Todo'}Tests`> {
  const counts: Record<TestStatus, number> = { passed: 0, failed: 0, pending: 0, todo: 0 };
  for (const { status } of tests) counts[status]++;
  return {
    numFailingTests: counts.failed,
    numPassingTests: counts.passed,
    numPendingTests: counts.pending,
    numTodoTests: counts.todo,
  };
}

export function fileResult(
  { path, context: { config } }: TestFile,
  tests: TestCaseResult[],
  outcome: Partial<FileOutcome>,
  { start, end }: { start: number; end: number },
): FileResult {
  const counts = countTests(tests);
  const runtime = end - start;
  return {
    coverage: outcome.coverage,
    displayName: config.displayName,
    failureMessage: null,
    leaks: outcome.leaks ?? false,
    memoryUsage: outcome.memoryUsage,
    ...counts,
    openHandles: outcome.openHandles ?? [],
    perfStats: { start, end, runtime, slow: runtime / 1000 > config.slowTestThreshold },
    profile: outcome.profile,
    skipped: !outcome.error && counts.numPendingTests === tests.length,
    snapshot: outcome.snapshot ?? {
      added: 0,
      fileDeleted: false,
      matched: 0,
      unchecked: 0,
      uncheckedKeys: [],
      unmatched: 0,
      updated: 0,
    },
    testExecError: outcome.error,
    testFilePath: path,
    testResults: tests,
    v8Coverage: outcome.v8Coverage,
    waiting: outcome.waiting,
  };
}

export const hasFailed = (result: FileResult): boolean =>
  result.numFailingTests > 0 || result.testExecError !== undefined;
