import { UsageError } from '@quipt/protocol';
import { Alarm } from './alarm';
import { onStall } from './on-stall';

const PATIENCE_MS = 3000;

export interface WaitOptions {
  /** The work is likely to block, as `execSync` does. Naming it meanwhile costs a thread. */
  mayBlock?: boolean;
}

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

const notice = (name: string): string =>
  `Still waiting for ${name}, after ${PATIENCE_MS / 1000} s.`;

/** For work that is expected to take long: rejects with its name only if it can never settle. */
export function unlessStalled<T>(name: string, promise: PromiseLike<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const message =
      `Gave up waiting for ${name}: its promise is pending, and nothing is left that could ` +
      'settle it.\nLook for a callback that is never called, or for an event that came too early.';
    const forget = onStall(() => reject(new UsageError(message)));
    void Promise.resolve(promise).then(resolve, reject).then(forget);
  });
}

async function waitWithAlarm<T>(name: string, work: () => T | PromiseLike<T>): Promise<T> {
  const alarm = new Alarm();
  alarm.set(PATIENCE_MS, notice(name));
  try {
    return await unlessStalled(name, Promise.resolve(work()));
  } finally {
    alarm.close();
  }
}

/**
 * Does work that is the user's. If it is slow, stderr says what is being waited for; if it can never
 * settle, this rejects with its name. Work that returns no promise gets none, and costs nothing.
 *
 * @param name Completes "waiting for …".
 */
export function waitFor<T>(
  name: string,
  work: () => T | PromiseLike<T>,
  { mayBlock }: WaitOptions = {},
): T | Promise<T> {
  if (mayBlock) return waitWithAlarm(name, work);
  const result = work();
  if (!isThenable(result)) return result;
  const timer = setTimeout(() => process.stderr.write(`${notice(name)}\n`), PATIENCE_MS).unref();
  return unlessStalled<T>(name, result).finally(() => clearTimeout(timer));
}
