import { types } from 'node:util';
import type { Config, FakeMethod } from '@sinonjs/fake-timers';
import type { FakeTimersOptions, Instant } from '../types';

/** Taken once, because tests replace it. */
export const realNow = Date.now;

/** The library knows only the dates of the realm that loaded it. */
export function toEpoch(time: Instant | undefined): number | undefined {
  if (types.isDate(time)) return time.getTime();
  const isTemporal = typeof time === 'object' && typeof time?.epochMilliseconds === 'number';
  return isTemporal ? time.epochMilliseconds : (time as number | undefined);
}

/** Translates Jest's options into the library's. `available` names what the global has. */
export function toClockConfig(options: FakeTimersOptions<string>, available: string[]): Config {
  const { advanceTimers, doNotFake = [], now, timerLimit } = options;
  return {
    now: toEpoch(now) ?? realNow(),
    loopLimit: timerLimit || 100_000,
    shouldAdvanceTime: Boolean(advanceTimers),
    advanceTimeDelta: typeof advanceTimers === 'number' ? advanceTimers : undefined,
    shouldClearNativeTimers: true,
    toFake: available.filter((name) => !doNotFake.includes(name)) as FakeMethod[],
  };
}
