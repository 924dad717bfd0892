import type { Clock, FakeTimers } from '@sinonjs/fake-timers';
import { realNow, toEpoch, toMilliseconds } from '../time';
import type {
  FakeTimersOptions,
  Instant,
  TemporalDurationLike,
  TimersConfig,
  TimerTickMode,
} from '../types';
import { warnNotFaked } from '../warn-not-faked';
import { toClockConfig } from './clock-config';
import { deferredInstaller } from './deferred-installer';

/** A fake clock for one global: its timers, `Date`, `performance`, `Temporal.Now` and more. */
export class ModernFakeTimers {
  readonly #global: typeof globalThis;
  readonly #defaults: FakeTimersOptions<string> | undefined;
  readonly #installer: () => FakeTimers;
  #clock: Clock | undefined;

  constructor({ global, config }: { global: typeof globalThis; config?: TimersConfig }) {
    this.#global = global;
    this.#defaults = config?.fakeTimers;
    this.#installer = deferredInstaller(global);
  }

  /** Installs a new clock. `options` override those of the config. */
  useFakeTimers(options?: FakeTimersOptions<string>): void {
    this.useRealTimers();
    const { install, timers } = this.#installer();
    this.#clock = install(toClockConfig({ ...this.#defaults, ...options }, Object.keys(timers)));
  }

  /** Puts the real APIs back. Pending fake timers never run. */
  useRealTimers(): void {
    const clock = this.#clock;
    this.#clock = undefined;
    clock?.uninstall();
  }

  /** Ends all use of the fake timers. */
  dispose(): void {
    this.useRealTimers();
  }

  /** Runs timers until none is left. */
  runAllTimers(): void {
    this.#activeClock()?.runAll();
  }

  /** Like {@link runAllTimers}, letting promise callbacks run between timers. */
  async runAllTimersAsync(): Promise<void> {
    await this.#activeClock()?.runAllAsync();
  }

  /** Advances to the last of the timers that are pending now. */
  runOnlyPendingTimers(): void {
    this.#activeClock()?.runToLast();
  }

  /** Like {@link runOnlyPendingTimers}, letting promise callbacks run between timers. */
  async runOnlyPendingTimersAsync(): Promise<void> {
    await this.#activeClock()?.runToLastAsync();
  }

  /** Advances to the next moment at which timers are due and runs them all, `steps` times. */
  advanceTimersToNextTimer(steps = 1): void {
    const clock = this.#activeClock();
    for (let step = 0; clock && step < steps; step++) {
      clock.next();
      clock.tick(0);
      if (clock.countTimers() === 0) return;
    }
  }

  /** Like {@link advanceTimersToNextTimer}, letting promise callbacks run between timers. */
  async advanceTimersToNextTimerAsync(steps = 1): Promise<void> {
    const clock = this.#activeClock();
    for (let step = 0; clock && step < steps; step++) {
      await clock.nextAsync();
      await clock.tickAsync(0);
      if (clock.countTimers() === 0) return;
    }
  }

  /** Advances by a duration, or a number of milliseconds, running the timers that fall due. */
  advanceTimersByTime(duration: number | TemporalDurationLike): void {
    this.#activeClock()?.tick(toMilliseconds(duration));
  }

  /** Like {@link advanceTimersByTime}, letting promise callbacks run between timers. */
  async advanceTimersByTimeAsync(duration: number | TemporalDurationLike): Promise<void> {
    await this.#activeClock()?.tickAsync(toMilliseconds(duration));
  }

  /** Advances to the next animation frame; there is one every 16 ms. */
  advanceTimersToNextFrame(): void {
    this.#activeClock()?.runToFrame();
  }

  /** Runs what `process.nextTick` and `queueMicrotask` have queued. */
  runAllTicks(): void {
    this.#activeClock()?.runMicrotasks();
  }

  /** Drops all pending timers and, as in Jest, sets the clock back to its start. */
  clearAllTimers(): void {
    this.#clock?.reset();
  }

  /** Drops all pending timers and keeps the time. */
  reset(): void {
    const clock = this.#activeClock();
    if (!clock) return;
    const { now } = clock;
    clock.reset();
    clock.setSystemTime(now);
  }

  /** Changes what the clock reads, without running or moving any timer. */
  setSystemTime(now?: Instant): void {
    this.#activeClock()?.setSystemTime(toEpoch(now));
  }

  /** Chooses how the clock moves when nobody advances it. */
  setTimerTickMode(mode: TimerTickMode): void {
    this.#activeClock()?.setTickMode(mode);
  }

  /** The number of pending timers. */
  getTimerCount(): number {
    return this.#activeClock()?.countTimers() ?? 0;
  }

  /** The time on the fake clock if one is installed, else the real time. */
  now(): number {
    return this.#clock?.now ?? realNow();
  }

  /** The real time, whatever is installed. */
  getRealSystemTime(): number {
    return realNow();
  }

  #activeClock(): Clock | undefined {
    if (!this.#clock) warnNotFaked(this.#global, 'modern');
    return this.#clock;
  }
}
