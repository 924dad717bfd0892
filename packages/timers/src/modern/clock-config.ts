import type { Config, FakeMethod } from '@sinonjs/fake-timers';
import { realNow, toEpoch } from '../time';
import type { FakeTimersOptions } from '../types';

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
