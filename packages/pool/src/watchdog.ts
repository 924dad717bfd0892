import type { Activity } from '@quipt/protocol';

const TICK_MS = 100;

/** Shorter timeouts count as these: a pause of the machine or a slow compile is not a hang. */
const LEAST_TEST_TIMEOUT = 200;
const LEAST_LOADING_TIMEOUT = 1000;
const LEAST_ENVIRONMENT_TIMEOUT = 5000;

/** How long a worker may be silent, in milliseconds. */
export function allowance(hangFactor: number, timeout: number, activity?: Activity): number {
  if (activity === 'loading') return hangFactor * Math.max(timeout, LEAST_LOADING_TIMEOUT);
  if (activity === 'environment' || activity === 'finishing') {
    return hangFactor * Math.max(timeout, LEAST_ENVIRONMENT_TIMEOUT);
  }
  return hangFactor * Math.max(timeout, LEAST_TEST_TIMEOUT);
}

/**
 * Calls back when it has not been fed for too long. It counts ticks and never reads a clock, so
 * time in which the host could not listen (asleep, or blocked on a slow pipe) does not count.
 */
export class Watchdog {
  #timer: NodeJS.Timeout | undefined;
  #silence = 0;
  #limit = Infinity;

  constructor(private readonly onHang: (limit: number) => void) {}

  /** Starts the count again. */
  feed(limit: number): void {
    this.#silence = 0;
    this.#limit = limit;
    this.#timer ??= setInterval(() => this.#tick(), TICK_MS).unref();
  }

  stop(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  #tick(): void {
    this.#silence += TICK_MS;
    if (this.#silence <= this.#limit) return;
    this.stop();
    this.onHang(this.#limit);
  }
}
