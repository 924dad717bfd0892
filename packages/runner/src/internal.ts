// What a browser's page needs to run a file as a worker does. It bundles these from their source.
export { describeFileFailure, toFileError } from './errors/describe-failure';
export { mapStacks } from './errors/map-stacks';
export type { FileProject } from './file/file-project';
export { Progress } from './file/progress';
export { runInEnvironment } from './file/run-file';
export { observeCoverage } from './observers/coverage';
export { allObservers, type FileObserver } from './observers/observer';
export { observeProfile } from './observers/profile';
export { StrayErrors } from './process/stray-errors';
