import timers from 'node:timers';

// Taken now, because tests fake the clock and spy on the timers.
export const { setTimeout: startTimer, clearTimeout: stopTimer } = timers;
export const { now } = Date;

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => startTimer(resolve, milliseconds));
}
