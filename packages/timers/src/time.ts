import { types } from 'node:util';
import { fileClock } from '@quipt/isolation';
import type { Instant, TemporalDurationLike } from './types';

/** What `Date.now()` would give if it were not faked. */
export const realNow = fileClock.now;

/** Milliseconds since the epoch, from a date of any realm or a Temporal value. */
export function toEpoch(time: Instant | undefined): number | undefined {
  if (types.isDate(time)) return time.getTime();
  const isTemporal = typeof time === 'object' && typeof time?.epochMilliseconds === 'number';
  return isTemporal ? time.epochMilliseconds : (time as number | undefined);
}

/** A duration's length. Temporal refuses calendar units here, since they have no fixed one. */
export function toMilliseconds(duration: number | TemporalDurationLike): number {
  const isTemporal = typeof duration === 'object' && duration !== null;
  return isTemporal ? duration.total({ unit: 'millisecond' }) : duration;
}
