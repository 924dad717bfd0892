import { realClock } from '@quipt/isolation';
import type { Activity, EventSink } from '@quipt/protocol';

/** Unchanged progress is sent no more often than this, in milliseconds. */
const INTERVAL = 50;
/** One call of a transformer may build the whole program, however short the tests' timeout is. */
const SLOW_WORK_TIMEOUT = 60_000;

/** Tells the host what the worker is about to do, so that it can time a hang and name a crash. */
export class Progress {
  #timeout = 0;
  #activity: Activity | undefined;
  #sentAt = 0;
  #slowWorks = 0;

  constructor(private readonly sink: EventSink) {}

  /** Call before users' code runs. No activity means a test, with the hooks around it. */
  enter(timeout: number, activity?: Activity): void {
    if (timeout === this.#timeout && activity === this.#activity) return this.beat();
    this.#timeout = timeout;
    this.#activity = activity;
    this.#send();
  }

  /** The same, when an event of the caller's goes out with it. */
  enterAndFlush(timeout: number): void {
    this.#sentAt = realClock.now();
    if (timeout === this.#timeout && this.#activity === undefined) this.sink.flush();
    else this.enter(timeout);
  }

  /** The worker is getting on with the same thing. */
  beat(): void {
    if (realClock.now() - this.#sentAt >= INTERVAL) this.#send();
  }

  /** Asks for more patience, until the function that it returns is called. */
  beginSlowWork(): () => void {
    this.#slowWorks++;
    this.#send();
    return () => {
      this.#slowWorks--;
      this.#send();
    };
  }

  #send(): void {
    this.#sentAt = realClock.now();
    const timeout = Math.max(this.#timeout, this.#slowWorks > 0 ? SLOW_WORK_TIMEOUT : 0);
    this.sink.emit({ type: 'progress', timeout, activity: this.#activity });
    this.sink.flush();
  }
}
