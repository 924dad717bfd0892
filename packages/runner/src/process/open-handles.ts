import {
  activeHandles,
  activeRequests,
  countActive,
  nameOfHandle,
  sleep,
} from '@quipt/isolation/internal';
import type { OpenHandle } from '@quipt/protocol';

/** How long a closing socket or a last file operation gets to finish. */
const CLOSING_MS = 100;
const POLL_MS = 2;

/** What has come to keep the process alive since this object was made. */
export class Leftovers {
  readonly #handles = new Set(activeHandles());
  readonly #requests = new Set(activeRequests());
  readonly #timers = countActive('Timeout');

  get timers(): number {
    return Math.max(0, countActive('Timeout') - this.#timers);
  }

  /** The pending timers, apart from so many that are known. */
  timersBeyond(known: number): OpenHandle[] {
    return Array.from({ length: Math.max(0, this.timers - known) }, () => ({ message: 'timer' }));
  }

  get handles(): object[] {
    return activeHandles().filter((handle) => !this.#handles.has(handle));
  }

  /** Whether anything could still call back. */
  get isBusy(): boolean {
    return this.timers > 0 || this.#isWaitingForSystem;
  }

  /** Gives what is closing a moment to close, and names the handles that remain. */
  async settle(): Promise<OpenHandle[]> {
    for (let waited = 0; waited < CLOSING_MS && this.#isWaitingForSystem; waited += POLL_MS) {
      await sleep(POLL_MS);
    }
    return this.handles.map((handle) => ({ message: nameOfHandle(handle) }));
  }

  get #isWaitingForSystem(): boolean {
    return this.handles.length > 0 || activeRequests().some((each) => !this.#requests.has(each));
  }
}
