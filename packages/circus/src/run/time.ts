import timers from 'node:timers';

// Taken now, because tests fake the clock and spy on the timers.
export const { setTimeout: startTimer, clearTimeout: stopTimer } = timers;
export const { now } = Date;

const settled = Promise.resolve();

/**
 * Jest lets this many microtasks run at each point, but never the event loop. Suites depend on
 * both by accident: a promise chain that a hook leaves behind has finished when the test starts,
 * while its `process.nextTick` has not. The numbers top up the turns that our own `await`s take.
 */
export const TURNS = { afterCall: 14, beforeTest: 40, aroundBlock: 8 };

/** Lets pending promise chains advance by `turns` steps. */
export function passMicrotasks(turns: number): Promise<void> {
  return new Promise((resolve) => {
    const step = () => (--turns > 0 ? void settled.then(step) : resolve());
    step();
  });
}

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => startTimer(resolve, milliseconds));
}
