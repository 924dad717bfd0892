import timers from 'node:timers';
import { fileClock } from '@quipt/isolation';

// Taken now, because tests fake the clock and spy on the timers.
const { setTimeout } = timers;
export const { clearTimeout: stopTimer } = timers;
export const { now } = fileClock;

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
