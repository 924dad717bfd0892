import type { FileResult, TestCaseResult } from '@quipt/protocol';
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

function describeRate(subject: string, failed: Finding[], total: number): string {
  const seed = `first with --seed=${failed[0]?.seed}`;
  if (failed.length === total) return `  steady: ${subject} failed all ${total} runs, ${seed}`;
  const rate = Math.round((100 * failed.length) / total);
  return `  flaky: ${subject} failed ${failed.length} of ${total} runs (${rate}%), ${seed}`;
}

/** One result for all the rounds of a file: what failed in any of them has failed. */
export function mergeRounds(rounds: [Finding, ...Finding[]]): { merged: Finding; lines: string[] } {
  const withTests = rounds.map((round) => ({ ...round, tests: byKey(round.result.testResults) }));
  const failing = withTests.filter(({ result }) => hasFailed(result));
  const base = failing.find(({ tests }) => tests.size > 0) ?? failing[0];
  if (!base) return { merged: rounds[0], lines: [] };

  const lines = [displayPath(base.file.path)];
  const keys = new Set([base, ...failing].flatMap(({ tests }) => [...tests.keys()]));
  const testResults = [...keys].flatMap((key) => {
    const failed = failing.filter(({ tests }) => tests.get(key)?.status === 'failed');
    const test = (failed[0] ?? base).tests.get(key);
    if (failed.length > 0) lines.push(describeRate(`"${test?.fullName}"`, failed, rounds.length));
    return test ?? [];
  });
  const broken = failing.filter(({ result }) => result.testExecError);
  if (broken.length > 0) lines.push(describeRate('the file', broken, rounds.length));

  const testExecError = broken[0]?.result.testExecError;
  const result: FileResult = {
    ...base.result,
    ...countTests(testResults),
    testResults,
    testExecError,
  };
  return { merged: { file: base.file, seed: base.seed, result }, lines };
}
