import timers from 'node:timers';
import { asOwnWork } from './own-work';

const { setTimeout } = timers;
const deadlines = new WeakSet<object>();

/** Starts a timeout by the file's clock. Nobody waits for it: it only ends a wait for something else. */
export function startDeadline(callback: () => void, milliseconds: number): NodeJS.Timeout {
  const timer = asOwnWork(() => setTimeout(callback, milliseconds));
  deadlines.add(timer);
  return timer;
}

export const isDeadline = (timer: object): boolean => deadlines.has(timer);
