import type { FileResult, Repeats, TestCaseResult } from '@quipt/protocol';
import { describeRepeats } from '@quipt/reporters/internal';
import { countTests, hasFailed } from '@quipt/results/internal';
import type { Finding } from './bisect';
import { displayPath } from './command-line';

/** Keys that tell a file's tests apart in every round, whatever their order and their titles. */
function byKey(tests: TestCaseResult[]): Map<string, TestCaseResult> {
  const seen = new Map<string, number>();
  return new Map(
    tests.map((test) => {
      const count = (seen.get(test.fullName) ?? 0) + 1;
      seen.set(test.fullName, count);
      return [`${count} ${test.fullName}`, test];
    }),
  );
}

/** One result for the rounds that had a test: the first failure, or else the first rescue or pass. */
function mergeTest(rounds: { test: TestCaseResult; seed: number }[]): TestCaseResult {
  const ran = rounds.filter(({ test }) => test.status === 'passed' || test.status === 'failed');
  if (ran.length === 0) return rounds[0]!.test;
  const failed = ran.filter(({ test }) => test.status === 'failed');
  const rescued = ran.filter(({ test }) => test.flaky);
  const troubled = failed[0] ?? rescued[0];
  const counts = { runs: ran.length, failed: failed.length, rescued: rescued.length };
  const merged = { ...(troubled ?? ran[0]!).test, repeats: { ...counts, seed: troubled?.seed } };
  if (troubled && failed.length < ran.length) merged.flaky = true;
  return merged;
}

function rateLines(subject: string, repeats: Repeats | undefined): string[] {
  const rate = repeats && describeRepeats(repeats);
  if (!rate) return [];
  return [`  ${repeats.failed === repeats.runs ? 'steady' : 'flaky'}: ${subject} ${rate}`];
}

/** One result for all the rounds of a file: what failed in any of them has failed. */
export function mergeRounds(rounds: [Finding, ...Finding[]]): { merged: Finding; lines: string[] } {
  if (rounds.length === 1) return { merged: rounds[0], lines: [] };
  const withTests = rounds.map((round) => ({ ...round, tests: byKey(round.result.testResults) }));
  const failing = withTests.filter(({ result }) => hasFailed(result));
  const base = failing.find(({ tests }) => tests.size > 0) ?? failing[0] ?? withTests[0]!;

  // A title that differs from round to round is listed again only where it had trouble.
  const keys = new Set(base.tests.keys());
  for (const { tests } of withTests) {
    for (const [key, { status, flaky }] of tests) if (status === 'failed' || flaky) keys.add(key);
  }
  const testResults = Array.from(keys, (key) =>
    mergeTest(
      withTests.flatMap(({ tests, seed }) =>
        tests.has(key) ? { test: tests.get(key)!, seed } : [],
      ),
    ),
  );

  const broken = failing.filter(({ result }) => result.testExecError);
  const result: FileResult = {
    ...base.result,
    ...countTests(testResults),
    skipped: failing.length === 0 && testResults.every(({ status }) => status === 'pending'),
    testResults,
    testExecError: broken[0]?.result.testExecError,
    repeats: broken[0] && {
      runs: rounds.length,
      failed: broken.length,
      rescued: 0,
      seed: broken[0].seed,
    },
  };
  const rates = [
    ...testResults.flatMap(({ fullName, repeats }) => rateLines(`"${fullName}"`, repeats)),
    ...rateLines('the file', result.repeats),
  ];
  const lines = rates.length > 0 ? [displayPath(base.file.path), ...rates] : [];
  return { merged: { file: base.file, seed: base.seed, result }, lines };
}
