import timers from 'node:timers';
import { promisify } from 'node:util';

// Taken once, because tests spy on them.
const { setTimeout, setInterval, setImmediate, clearTimeout, clearInterval, clearImmediate } =
  timers;

/** Node notes on a handle its delay, its interval, and that it is cleared or has fired its last. */
type Handle = (NodeJS.Timeout | NodeJS.Immediate) & {
  _destroyed?: boolean;
  _idleTimeout?: number;
  _repeat?: number | null;
};

const FIRST_SWEEP = 256;
const IMMINENT_MS = 50;

/** Hands out Node's timer functions and remembers their timers, so that none outlives its file. */
export class PendingTimers {
  #handles: Handle[] = [];
  #sweepAt = FIRST_SWEEP;
  #closed = false;

  /** The functions for the test's global. Callbacks and handles are Node's own, unwrapped. */
  readonly globals = {
    setTimeout: this.#tracked(setTimeout),
    setInterval: this.#tracked(setInterval),
    setImmediate: this.#tracked(setImmediate),
    clearTimeout,
    clearInterval,
    clearImmediate,
  };

  /** Resolves once the one-off timers with a short delay have fired, if there are any. */
  imminent(): Promise<void> | undefined {
    const delays = this.#handles
      .filter((each) => !each._destroyed && !each._repeat && each.hasRef())
      .map((each) => each._idleTimeout ?? 0)
      .filter((delay) => delay <= IMMINENT_MS);
    if (delays.length === 0) return undefined;
    const longest = delays.reduce((a, b) => Math.max(a, b));
    return new Promise((resolve) => setTimeout(() => setImmediate(resolve), longest));
  }

  /** Cancels what is pending, and from now on each timer as soon as it is set. */
  close(): void {
    this.#closed = true;
    for (const handle of this.#handles.splice(0)) cancel(handle);
  }

  #tracked<Start extends (...args: never[]) => Handle>(start: Start): Start {
    const tracked = (...args: never[]) => this.#add(start(...args));
    return Object.defineProperties(tracked, {
      name: { value: start.name },
      length: { value: start.length },
      [promisify.custom]: {
        enumerable: true,
        get: (): unknown => Reflect.get(start, promisify.custom),
      },
    }) as Start;
  }

  #add(handle: Handle): Handle {
    if (this.#closed) cancel(handle);
    else if (this.#handles.push(handle) >= this.#sweepAt) {
      this.#handles = this.#handles.filter((each) => !each._destroyed);
      this.#sweepAt = FIRST_SWEEP + 2 * this.#handles.length;
    }
    return handle;
  }
}

function cancel(handle: Handle): void {
  if ('refresh' in handle) clearTimeout(handle);
  else clearImmediate(handle);
}
