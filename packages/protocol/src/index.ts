export type * from './file-result';
export type * from './global-config';
export type * from './project-config';
export type * from './reporter';
export type * from './run-result';
export { UsageError } from './usage-error';
export type * from './messages';
export { COMMAND_FD, createMessageDecoder, encodeMessage, EVENT_FD } from './wire';
