import { isOwnWork } from '@quipt/isolation/internal';
import { withProbe } from './internals';

const { defineProperty, deleteProperty, getPrototypeOf } = Reflect;

/** The first thing that Node's constructor of timers assigns. */
const DURATION = '_idleTimeout';

/**
 * Calls back once, when a timer that is worth skipping is being made. Its start has not been read by
 * then, so a slow listener does not make it late. Returns the way to take the listener back.
 */
export function beforeFirstTimer(listener: () => void): () => void {
  const prototype = withProbe(getPrototypeOf)!;
  const stop = (): void => void deleteProperty(prototype, DURATION);
  defineProperty(prototype, DURATION, {
    configurable: true,
    set(this: object, value: number) {
      defineProperty(this, DURATION, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      });
      if (value <= 1 || isOwnWork()) return;
      stop();
      listener();
    },
  });
  return stop;
}
