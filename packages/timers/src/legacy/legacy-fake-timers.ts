import { promisify } from 'node:util';
import type { FunctionLike, ModuleMocker } from '@quipt/mock';
import { realNow, toMilliseconds } from '../time';
import type { TemporalDurationLike, TimersConfig } from '../types';
import { warnNotFaked } from '../warn-not-faked';
import { createFakeApis, nodeHandles, type TimerConfig } from './fake-apis';
import { Schedule } from './schedule';
import { readApis, writeApis, type TimerApis } from './timer-apis';

/** What {@link LegacyFakeTimers} is made from. */
export interface LegacyFakeTimersOptions<Ref> {
  global: typeof globalThis;
  moduleMocker: Pick<ModuleMocker, 'fn'>;
  /** Accepted as in Jest. The legacy timers have no options. */
  config?: TimersConfig;
  /** What `setTimeout` returns; by default, a handle like Node's. */
  timerConfig?: TimerConfig<Ref>;
  /** How many timers one call may run before it assumes an endless loop; 100,000 by default. */
  maxLoops?: number;
}

/** Jest's `legacyFakeTimers`: the timer functions become mock functions, and `Date` stays real. */
export class LegacyFakeTimers<Ref = unknown> {
  readonly #options: LegacyFakeTimersOptions<Ref>;
  readonly #global: typeof globalThis;
  readonly #real: TimerApis;
  #schedule: Schedule | undefined;
  #lastId = 0;
  #faking = false;

  constructor(options: LegacyFakeTimersOptions<Ref>) {
    this.#options = options;
    this.#global = options.global;
    this.#real = readApis(options.global);
  }

  /** Installs new mock functions. Timers that are already pending stay so. */
  useFakeTimers(): void {
    const { moduleMocker, timerConfig = nodeHandles } = this.#options;
    const fakes = createFakeApis({
      schedule: () => this.#pending,
      nextId: () => ++this.#lastId,
      real: this.#real,
      handles: timerConfig,
    });
    const mocks = Object.fromEntries(
      Object.entries(fakes).map(([name, fake]) => [name, moduleMocker.fn<FunctionLike>(fake)]),
    );
    Object.assign(mocks.setTimeout!, {
      [promisify.custom]: (delay?: number, value?: unknown) =>
        new this.#global.Promise((resolve) => void mocks.setTimeout!(resolve, delay, value)),
    });
    writeApis(this.#global, mocks);
    this.#faking = true;
  }

  /** Puts the real functions back. */
  useRealTimers(): void {
    writeApis(this.#global, this.#real);
    this.#faking = false;
  }

  /** Runs `callback` with the real functions in place. */
  runWithRealTimers(callback: () => void): void {
    const current = readApis(this.#global);
    writeApis(this.#global, this.#real);
    try {
      callback();
    } finally {
      writeApis(this.#global, current);
    }
  }

  /** Runs what `process.nextTick` has queued, until nothing is left. */
  runAllTicks(): void {
    this.#checked().runTicks();
  }

  /** Runs what `setImmediate` has queued, until nothing is left. */
  runAllImmediates(): void {
    this.#checked().runImmediates();
  }

  /** Runs ticks, immediates and timers until none is left. */
  runAllTimers(): void {
    this.#checked().runAll();
  }

  /** Runs the immediates and timers that are pending now, and none that they add. */
  runOnlyPendingTimers(): void {
    this.#checked().runPending();
  }

  /** Advances to the next moment at which timers are due and runs them all, `steps` times. */
  advanceTimersToNextTimer(steps = 1): void {
    for (let step = 0; step < steps; step++) {
      const next = this.#pending.nextTimer();
      if (!next) return;
      this.advanceTimersByTime(next.due - this.#pending.now);
    }
  }

  /** Advances by a duration, or a number of milliseconds, running the timers that fall due. */
  advanceTimersByTime(duration: number | TemporalDurationLike): void {
    this.#checked().advanceBy(toMilliseconds(duration));
  }

  /** Drops the pending timers and immediates. */
  clearAllTimers(): void {
    this.#schedule?.timers.clear();
    this.#schedule?.immediates.clear();
  }

  /** Drops all pending work and sets the clock back to 0. */
  reset(): void {
    this.clearAllTimers();
    this.#schedule?.ticks.clear();
    if (this.#schedule) this.#schedule.now = 0;
  }

  /** Ends all use of the fake timers. */
  dispose(): void {
    this.reset();
  }

  /** The number of pending ticks, immediates and timers. */
  getTimerCount(): number {
    return this.#checked().size;
  }

  /** The milliseconds advanced so far if the fakes are installed, else the real time. */
  now(): number {
    return this.#faking ? this.#pending.now : realNow();
  }

  get #pending(): Schedule {
    return (this.#schedule ??= new Schedule(this.#options.maxLoops || 100_000));
  }

  #checked(): Schedule {
    if (!this.#faking) warnNotFaked(this.#global, 'legacy');
    return this.#pending;
  }
}
