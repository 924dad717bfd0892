import timers from 'node:timers';
import { promisify } from 'node:util';

// Taken once, because tests spy on them.
const { setTimeout, setInterval, setImmediate, clearTimeout, clearInterval, clearImmediate } =
  timers;

/** Node marks a handle once it has fired for the last time or been cleared. */
type Handle = (NodeJS.Timeout | NodeJS.Immediate) & { _destroyed?: boolean };

const FIRST_SWEEP = 256;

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
