import { performance } from 'node:perf_hooks';
import timers from 'node:timers';
import { countActive } from '@quipt/isolation/internal';

const { clearImmediate, setImmediate } = timers;
const { nodeTiming } = performance;

/** A handle that is closing is gone after a look or two, and no event tells of that. */
const CLOSING_LOOKS = 2;

export interface LookoutOwner {
  /** Whether anything but timers could still call back. */
  isBusy(): boolean;
  /** The loop is about to sleep until its next timer. Returns whether that sleep was cut short. */
  onIdle(): boolean;
}

/**
 * Finds the moments at which the event loop has nothing to do: a whole turn has passed with no event
 * from the system and no immediate. It sets no timer, so it never changes when the loop wakes.
 */
export class Lookout {
  #immediate: NodeJS.Immediate | undefined;
  #events = 0;
  #wasQuiet = false;
  #busyLooks = 0;

  constructor(private readonly owner: LookoutOwner) {}

  /** Whether it has an immediate in the list of what keeps the process alive. */
  get isActive(): boolean {
    return this.#immediate?.hasRef() ?? false;
  }

  start(): void {
    this.#immediate ??= setImmediate(this.#look);
  }

  stop(): void {
    clearImmediate(this.#immediate);
    this.#immediate = undefined;
  }

  readonly #look = (): void => {
    const hasImmediates = countActive('Immediate') > 0;
    const { events } = nodeTiming.uvMetricsInfo;
    const isQuiet = this.#wasQuiet && !hasImmediates && events === this.#events;
    this.#events = events;
    this.#wasQuiet = !hasImmediates && !isQuiet;
    const next = (this.#immediate = setImmediate(this.#look));
    if (!isQuiet) return;
    const shouldRest = this.owner.isBusy()
      ? ++this.#busyLooks >= CLOSING_LOOKS
      : !this.owner.onIdle();
    if (!shouldRest) return;
    this.#busyLooks = 0;
    // It now runs when something else wakes the loop.
    next.unref();
  };
}
