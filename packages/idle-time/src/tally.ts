import { performance } from 'node:perf_hooks';

const { nodeTiming } = performance;

/** What became of the time that a test file spent waiting, in milliseconds. */
export interface Waiting {
  /** Skipped for good: the file ended this much sooner. */
  skipped: number;
  /** Skipped at first, and waited out before the file touched the outside. */
  repaid: number;
  /** Really waited, which includes `repaid`. */
  waited: number;
  /** Why each part of `waited` could not be skipped, the largest first. */
  reasons: { reason: string; ms: number }[];
}

/** Counts a file's real waiting by its cause. */
export class Tally {
  readonly #byReason = new Map<string, number>();
  #reason = 'it waited for something other than a timer';
  #idleTime = nodeTiming.idleTime;
  #repaid = 0;

  /** Says why the event loop sleeps from now on. */
  blame(reason: string): void {
    const { idleTime } = nodeTiming;
    this.#add(this.#reason, idleTime - this.#idleTime);
    this.#idleTime = idleTime;
    this.#reason = reason;
  }

  repay(reason: string, milliseconds: number): void {
    this.#repaid += milliseconds;
    this.#add(reason, milliseconds);
  }

  /** Nothing, for a file that never waited. */
  close(skipped: number): Waiting | undefined {
    this.blame(this.#reason);
    const reasons = Array.from(this.#byReason, ([reason, ms]) => ({ reason, ms: Math.round(ms) }))
      .filter(({ ms }) => ms > 0)
      .sort((a, b) => b.ms - a.ms);
    const waited = reasons.reduce((sum, { ms }) => sum + ms, 0);
    return skipped + waited > 0 ? { skipped, repaid: this.#repaid, waited, reasons } : undefined;
  }

  #add(reason: string, milliseconds: number): void {
    this.#byReason.set(reason, (this.#byReason.get(reason) ?? 0) + milliseconds);
  }
}
