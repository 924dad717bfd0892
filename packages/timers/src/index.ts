export type { TimerConfig } from './legacy/fake-apis';
export { LegacyFakeTimers, type LegacyFakeTimersOptions } from './legacy/legacy-fake-timers';
export { ModernFakeTimers } from './modern/modern-fake-timers';
export type {
  FakeableAPI,
  FakeTimersOptions,
  Instant,
  TemporalDurationLike,
  TemporalEpochLike,
  TimersConfig,
  TimerTickMode,
} from './types';
