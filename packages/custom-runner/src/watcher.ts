import { EventEmitter } from 'node:events';
import type { WorkerLoan } from './worker-loan';

/** Jest's `TestWatcher`, by which a runner hears that it should stop. */
export class Watcher extends EventEmitter {
  readonly state = { interrupted: false };

  /** @param workers For a runner that extends `TestRunner`, which every call of it is handed. */
  constructor(
    private readonly isWatching: boolean,
    readonly workers: WorkerLoan,
  ) {
    super();
  }

  isInterrupted(): boolean {
    return this.state.interrupted;
  }

  isWatchMode(): boolean {
    return this.isWatching;
  }

  setState(state: { interrupted: boolean }): Promise<void> {
    this.emit('change', Object.assign(this.state, state));
    return Promise.resolve();
  }
}
