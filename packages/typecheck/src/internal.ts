export { CheckerPool } from './checker-pool';
export { Checks } from './checks';
export { hasFatalTypeErrors, usableEntries } from './entries';
export { ProjectCheck } from './project-check';
