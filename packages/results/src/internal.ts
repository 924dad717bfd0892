export { caseResult, countTests, fileResult, hasFailed } from './file-result';
export { FileRun, type FileListener } from './file-run';
export { addFileResult, emptyRunResult, hasPassed } from './run-result';
export { failFlakyTests, failIfFlaky } from './flaky';
