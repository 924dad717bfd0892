export type * from './file-result';
export type * from './global-config';
export { withJestPatterns } from './jest-patterns';
export type * from './profile';
export type * from './project-config';
export type * from './reporter';
export type * from './reuse';
export { ABSENT, codeFingerprint, digest, portableDigest, variablesFingerprint } from './reuse';
export type * from './run-result';
export { UsageError } from './usage-error';
export type * from './messages';
export type * from './waiting';
export {
  COMMAND_FD,
  createMessageEncoder,
  EVENT_FD,
  JOURNAL_FD,
  JOURNAL_SIZE,
  MessageDecoder,
} from './wire';
