export type { FileTime, FileTimeOptions } from './file-time';
export { IdleTime } from './idle-time';
export type { Waiting } from './tally';
