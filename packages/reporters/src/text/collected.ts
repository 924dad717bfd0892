import type { RunResult, TestStatus } from '@quipt/protocol';
import { palette } from '../terminal/palette';
import { layOutTree } from './test-tree';
import { asLines } from './words';

const NOTES: Partial<Record<TestStatus, string>> = { pending: ' [skipped]', todo: ' [todo]' };

/** The output of `--collectTests`: each file's tests as a tree, then their counts. */
export function formatCollectedTests(run: RunResult): string {
  const { bold } = palette();
  const lines = run.testResults.flatMap((file) => [
    file.testFilePath,
    ...layOutTree(file.testResults, (tests) =>
      tests.map(({ title, status }) => title + (NOTES[status] ?? '')),
    ),
    ...(file.testExecError ? [file.failureMessage ?? file.testExecError.message] : []),
  ]);
  const runnable = run.numTotalTests - run.numPendingTests - run.numTodoTests;
  const counts = [`${run.numTotalTests} total`, `${runnable} runnable`];
  if (run.numPendingTests > 0) counts.push(`${run.numPendingTests} skipped`);
  if (run.numTodoTests > 0) counts.push(`${run.numTodoTests} todo`);
  const broken = run.numRuntimeErrorTestSuites;
  return asLines([
    ...lines,
    '',
    `${bold('Test suites:')} ${run.numTotalTestSuites}${broken > 0 ? `, ${broken} failed to load` : ''}`,
    `${bold('Tests:')}       ${counts.join(', ')}`,
  ]);
}
