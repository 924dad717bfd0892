export type { RunOptions } from './run/run-tests';
export { Sequencer } from '@quipt/scheduler/internal';
export { createSession, type Session, type SessionOptions } from './session';
