export { findChangedFiles } from './changed-files';
export type { ChangeOptions } from './system';
