/** The names that `doNotFake` takes. */
export type FakeableAPI =
  | 'Date'
  | 'Intl'
  | 'Temporal'
  | 'cancelAnimationFrame'
  | 'cancelIdleCallback'
  | 'clearImmediate'
  | 'clearInterval'
  | 'clearTimeout'
  | 'hrtime'
  | 'nextTick'
  | 'performance'
  | 'queueMicrotask'
  | 'requestAnimationFrame'
  | 'requestIdleCallback'
  | 'setImmediate'
  | 'setInterval'
  | 'setTimeout';

/** A `Temporal.Instant` or a `Temporal.ZonedDateTime`. */
export interface TemporalEpochLike {
  epochMilliseconds: number;
}

/** A `Temporal.Duration` without calendar units. */
export interface TemporalDurationLike {
  total(options: { unit: 'millisecond' }): number;
}

/** A point in time: milliseconds since the epoch, a date or a Temporal value. */
export type Instant = number | Date | TemporalEpochLike;

/** How to install the modern fake timers. */
export interface FakeTimersOptions<Name extends string = FakeableAPI> {
  /** Follows real time, in steps of this many milliseconds (20 if `true`). */
  advanceTimers?: boolean | number;
  /** What to leave real. */
  doNotFake?: readonly Name[];
  /** Where the clock starts; the real time by default. */
  now?: Instant;
  /** How many timers "run all" may run before it assumes an endless loop; 100,000 by default. */
  timerLimit?: number;
}

/** The part of a project's config that concerns fake timers. */
export interface TimersConfig {
  fakeTimers?: FakeTimersOptions<string>;
}

/** How the clock moves when nobody advances it. */
export type TimerTickMode =
  { mode: 'manual' } | { mode: 'nextAsync' } | { mode: 'interval'; delta?: number };
