import type { FileResult, RunResult, SnapshotSummary } from '@quipt/protocol';
import { hasFailed } from './file-result';

export function emptyRunResult(fileCount: number, startTime: number): RunResult {
  return {
    numFailedTests: 0,
    numFailedTestSuites: 0,
    numPassedTests: 0,
    numPassedTestSuites: 0,
    numPendingTests: 0,
    numPendingTestSuites: 0,
    numRuntimeErrorTestSuites: 0,
    numTodoTests: 0,
    numTotalTests: 0,
    numTotalTestSuites: fileCount,
    openHandles: [],
    snapshot: {
      added: 0,
      didUpdate: false,
      failure: false,
      filesAdded: 0,
      filesRemoved: 0,
      filesRemovedList: [],
      filesUnmatched: 0,
      filesUpdated: 0,
      matched: 0,
      total: 0,
      unchecked: 0,
      uncheckedKeysByFile: [],
      unmatched: 0,
      updated: 0,
    },
    startTime,
    success: false,
    testResults: [],
    wasInterrupted: false,
  };
}

function addSnapshots(summary: SnapshotSummary, { snapshot, testFilePath }: FileResult): void {
  for (const count of ['added', 'matched', 'unchecked', 'unmatched', 'updated'] as const) {
    summary[count] += snapshot[count];
  }
  summary.total += snapshot.added + snapshot.matched + snapshot.unmatched + snapshot.updated;
  if (snapshot.added > 0) summary.filesAdded++;
  if (snapshot.fileDeleted) summary.filesRemoved++;
  if (snapshot.unmatched > 0) summary.filesUnmatched++;
  if (snapshot.updated > 0) summary.filesUpdated++;
  if (snapshot.uncheckedKeys.length > 0) {
    summary.uncheckedKeysByFile.push({ filePath: testFilePath, keys: snapshot.uncheckedKeys });
  }
}

export function addFileResult(run: RunResult, file: FileResult): void {
  run.testResults.push(file);
  run.numFailedTests += file.numFailingTests;
  run.numPassedTests += file.numPassingTests;
  run.numPendingTests += file.numPendingTests;
  run.numTodoTests += file.numTodoTests;
  run.numTotalTests +=
    file.numFailingTests + file.numPassingTests + file.numPendingTests + file.numTodoTests;
  for (const { flaky } of file.testResults) {
    if (flaky) run.numFlakyTests = (run.numFlakyTests ?? 0) + 1;
  }
  if (file.testExecError) run.numRuntimeErrorTestSuites++;
  if (file.skipped) run.numPendingTestSuites++;
  else if (hasFailed(file)) run.numFailedTestSuites++;
  else run.numPassedTestSuites++;
  addSnapshots(run.snapshot, file);
}

/** Whether nothing failed among the files that were heard from, by the counts that Jest reads. */
export const hasPassed = (run: RunResult): boolean =>
  run.numFailedTests === 0 &&
  run.numRuntimeErrorTestSuites === 0 &&
  !run.snapshot.failure &&
  !run.wasInterrupted &&
  !run.runExecError;
