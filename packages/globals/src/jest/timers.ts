import type { Instant, TemporalDurationLike, TimerTickMode } from '@quipt/timers';
import type { Clock, FakeTimersConfig } from './clock';

/**
 * The part of the `jest` object that fakes time. Each `…Async` method also lets promise callbacks
 * run between timers.
 */
export interface TimerMethods<Self> {
  /** Replaces the timers and the clock, or starts afresh if they are fake already. */
  useFakeTimers(config?: FakeTimersConfig): Self;
  useRealTimers(): Self;
  /** Moves the clock on, and fires the timers that fall due. */
  advanceTimersByTime(time: number | TemporalDurationLike): void;
  advanceTimersByTimeAsync(time: number | TemporalDurationLike): Promise<void>;
  /** Moves the clock to the next deadline, `steps` times. */
  advanceTimersToNextTimer(steps?: number): void;
  advanceTimersToNextTimerAsync(steps?: number): Promise<void>;
  /** Moves the clock to the next animation frame. */
  advanceTimersToNextFrame(): void;
  /** Fires timers until none is left, including those that they set. */
  runAllTimers(): void;
  runAllTimersAsync(): Promise<void>;
  /** Fires the timers that are pending now. */
  runOnlyPendingTimers(): void;
  runOnlyPendingTimersAsync(): Promise<void>;
  /** Runs the queued `process.nextTick` callbacks. */
  runAllTicks(): void;
  /** Runs the queued `setImmediate` callbacks. Only with legacy fake timers. */
  runAllImmediates(): void;
  clearAllTimers(): void;
  getTimerCount(): number;
  /** The time on the clock in use, fake or real, in milliseconds. */
  now(): number;
  /** Sets the fake clock without firing any timer. */
  setSystemTime(now?: Instant): void;
  /** The real time in milliseconds, even while the clock is fake. */
  getRealSystemTime(): number;
  /** Chooses whether and how the fake clock moves by itself. */
  setTimerTickMode(config: TimerTickMode): Self;
}

export function timerMethods<Self>(clock: Clock, self: Self): TimerMethods<Self> {
  return {
    useFakeTimers(config) {
      clock.fake(config);
      return self;
    },
    useRealTimers() {
      clock.either().useRealTimers();
      return self;
    },
    advanceTimersByTime: (time) => clock.either().advanceTimersByTime(time),
    advanceTimersByTimeAsync: async (time) => {
      await clock.modern('advanceTimersByTimeAsync').advanceTimersByTimeAsync(time);
    },
    advanceTimersToNextTimer: (steps) => clock.either().advanceTimersToNextTimer(steps),
    advanceTimersToNextTimerAsync: async (steps) => {
      await clock.modern('advanceTimersToNextTimerAsync').advanceTimersToNextTimerAsync(steps);
    },
    advanceTimersToNextFrame: () =>
      clock.modern('advanceTimersToNextFrame').advanceTimersToNextFrame(),
    runAllTimers: () => clock.either().runAllTimers(),
    runAllTimersAsync: async () => {
      await clock.modern('runAllTimersAsync').runAllTimersAsync();
    },
    runOnlyPendingTimers: () => clock.either().runOnlyPendingTimers(),
    runOnlyPendingTimersAsync: async () => {
      await clock.modern('runOnlyPendingTimersAsync').runOnlyPendingTimersAsync();
    },
    runAllTicks: () => clock.either().runAllTicks(),
    runAllImmediates: () => clock.legacy('runAllImmediates').runAllImmediates(),
    clearAllTimers: () => clock.either().clearAllTimers(),
    getTimerCount: () => clock.either().getTimerCount(),
    now: () => clock.either().now(),
    setSystemTime: (now) => clock.modern('setSystemTime').setSystemTime(now),
    getRealSystemTime: () => clock.modern('getRealSystemTime').getRealSystemTime(),
    setTimerTickMode(config) {
      clock.modern('setTimerTickMode').setTimerTickMode(config);
      return self;
    },
  };
}
