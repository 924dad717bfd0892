import { sleep } from '@quipt/isolation/internal';
import type { OpenHandle } from '@quipt/protocol';

/** How long a closing socket or a last file operation gets to finish. */
const CLOSING_MS = 100;
const POLL_MS = 2;

interface Handle {
  _isStdio?: boolean;
  fd?: number;
}

interface Internals {
  _getActiveHandles: () => Handle[];
  _getActiveRequests: () => object[];
  getActiveResourcesInfo: () => string[];
}

// The documented `getActiveResourcesInfo` gives only names, which cannot tell whose a handle is.
const { _getActiveHandles, _getActiveRequests, getActiveResourcesInfo } =
  process as unknown as Internals;

const NAMES: Record<string, string> = {
  ChildProcess: 'child process',
  FSWatcher: 'file watcher',
  MessagePort: 'worker thread or message port',
  Server: 'server',
  Socket: 'socket',
  TLSSocket: 'socket',
};

const activeHandles = (): Handle[] =>
  _getActiveHandles().filter((handle) => !handle._isStdio && handle.fd !== 0);

const countTimers = (): number =>
  getActiveResourcesInfo().filter((name) => name === 'Timeout').length;

/** What has come to keep the process alive since this object was made. */
export class Leftovers {
  readonly #handles = new Set(activeHandles());
  readonly #requests = new Set(_getActiveRequests());
  readonly #timers = countTimers();

  get timers(): number {
    return Math.max(0, countTimers() - this.#timers);
  }

  /** The pending timers, apart from so many that are known. */
  timersBeyond(known: number): OpenHandle[] {
    return Array.from({ length: Math.max(0, this.timers - known) }, () => ({ message: 'timer' }));
  }

  get handles(): Handle[] {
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
    const names = this.handles.map((handle) => handle.constructor.name);
    return names.map((name) => ({ message: NAMES[name] ?? name }));
  }

  get #isWaitingForSystem(): boolean {
    return (
      this.handles.length > 0 || _getActiveRequests().some((each) => !this.#requests.has(each))
    );
  }
}
