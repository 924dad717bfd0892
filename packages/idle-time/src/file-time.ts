import { realClock } from '@quipt/isolation';
import { hasOwnWorkPending, isOwnWork, setFileClockLead } from '@quipt/isolation/internal';
import { noteLead } from './clocks/events';
import type { Guard } from './guard';
import { Lookout } from './lookout';
import { activeReason, hasDebugger } from './pending/active';
import { moduleReason } from './pending/modules';
import type { OpenThings } from './pending/open-things';
import { Tally, type Waiting } from './tally';
import type { TimerQueue } from './timers/timer-queue';

const { wait } = Atomics;
const NEVER_CHANGES = new Int32Array(new SharedArrayBuffer(4));

/** While real time catches up, `onWait` is called this often, in milliseconds. */
const SLICE_MS = 100;

export interface FileTimeOptions {
  /** If this file is to wait in real time, why. */
  realTime?: string;
  /** Called often while the thread is blocked for real time to catch up, which is no hang. */
  onWait?: () => void;
}

/** One test file's time: how far its clock is ahead, and whether it may go further. */
export interface FileTime {
  /** Begins to skip. Call it once the file's realm is made. */
  start(): void;
  /** Tells of a file's path, or a core module's name, that the test file is about to load. */
  noteModule(id: string): void;
  /** Puts the clocks back to the true time. Gives nothing if the file never waited. */
  end(): Waiting | undefined;
}

export class SkippingFile implements FileTime, Guard {
  hasStarted = false;
  hasEnded = false;
  /** Why nothing more is skipped, once that is so. */
  stoppedBy: string | undefined;
  readonly lookout = new Lookout({ isBusy: () => this.#isBusy(), onIdle: () => this.#skip() });
  readonly #tally = new Tally();
  readonly #holds = new Set<{ reason: string }>();
  #queue: TimerQueue | undefined;
  #lead = 0;

  constructor(
    private readonly open: OpenThings,
    private readonly options: FileTimeOptions,
  ) {
    if (options.realTime) this.stop(options.realTime);
  }

  start(): void {
    this.hasStarted = true;
    if (this.#queue && !this.stoppedBy) this.lookout.start();
  }

  /** There is nothing to look out for until the process has set a timer. */
  useQueue(queue: TimerQueue): void {
    this.#queue = queue;
    if (this.hasStarted) this.start();
  }

  noteModule(id: string): void {
    const reason = moduleReason(id);
    if (reason) this.stop(reason);
  }

  catchUp(reason: string): void {
    const lead = this.#lead;
    if (lead === 0 || isOwnWork()) return;
    const end = realClock.monotonic() + lead;
    this.#queue?.standStill(lead, () => {
      for (let left = lead; left > 0; left = end - realClock.monotonic()) {
        this.options.onWait?.();
        wait(NEVER_CHANGES, 0, 0, Math.min(end - realClock.monotonic(), SLICE_MS));
      }
    });
    this.#setLead(0);
    this.#tally.repay(reason, lead);
  }

  stop(reason: string): void {
    this.catchUp(reason);
    this.lookout.stop();
    this.#tally.blame((this.stoppedBy ??= reason));
  }

  hold(reason: string): () => void {
    const hold = { reason };
    this.#holds.add(hold);
    return () => void this.#holds.delete(hold);
  }

  end(): Waiting | undefined {
    const waiting = this.#tally.close(this.#lead);
    this.hasEnded = true;
    this.lookout.stop();
    this.#setLead(0);
    return waiting;
  }

  #isBusy(): boolean {
    const [hold] = this.#holds;
    const reason =
      hold?.reason ??
      (hasOwnWorkPending() ? 'a module was being compiled' : undefined) ??
      this.open.reason ??
      activeReason();
    if (reason) this.#tally.blame(reason);
    return reason !== undefined;
  }

  #skip(): boolean {
    const isDebugged = hasDebugger();
    if (isDebugged || !this.#queue?.isAwaited) {
      this.#tally.blame(isDebugged ? 'a debugger was attached' : 'only a timeout was pending');
      return false;
    }
    this.#setLead(this.#lead + this.#queue.skipToNext());
    return true;
  }

  #setLead(milliseconds: number): void {
    if (milliseconds === this.#lead) return;
    setFileClockLead((this.#lead = milliseconds));
    noteLead(milliseconds);
  }
}
