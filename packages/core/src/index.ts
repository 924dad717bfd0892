export type { RunOptions } from './run/run-tests';
export { Sequencer } from './schedule/sequencer';
export { createSession, type Session, type SessionOptions } from './session';
