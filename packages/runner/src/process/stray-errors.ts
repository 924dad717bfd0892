import { warn } from '@quipt/isolation/internal';
import { describeFailure } from '../errors/describe-failure';

/** Whoever answers for errors that nothing catches. */
export interface StrayErrorOwner {
  /** Returns false for an error that comes from work that another file started. */
  reportError: (error: unknown, promise?: Promise<unknown>) => boolean;
  reportHandled: (promise: Promise<unknown>) => void;
}

/** Routes uncaught errors and unhandled rejections to the running file. */
export class StrayErrors {
  owner: StrayErrorOwner | undefined;
  /** The file that ran last, which is the likely source of an error that has no owner. */
  lastPath = '';

  readonly #listeners = {
    uncaughtException: (error: unknown) => this.#report(error),
    unhandledRejection: (error: unknown, promise: Promise<unknown>) => this.#report(error, promise),
    rejectionHandled: (promise: Promise<unknown>) => this.owner?.reportHandled(promise),
  };

  constructor() {
    for (const [name, listener] of Object.entries(this.#listeners)) process.on(name, listener);
  }

  close(): void {
    for (const [name, listener] of Object.entries(this.#listeners)) process.off(name, listener);
  }

  #report(error: unknown, promise?: Promise<unknown>): void {
    if (this.owner?.reportError(error, promise)) return;
    warn(
      `An error was thrown by code of a test file that had ended, probably ${this.lastPath}. ` +
        `Wait for that work before the test ends.\n${describeFailure(error).text}`,
    );
  }
}
