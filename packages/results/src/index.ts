export { addFileResult, emptyRunResult } from './run-result';
