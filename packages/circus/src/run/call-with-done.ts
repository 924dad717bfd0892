import { captureSite, errorAt } from '@quipt/stack';
import type { TestContext } from '../types/api';
import type { Hook, TestEntry } from '../types/state';
import { PendingCall } from './pending-call';
import { print } from './print';

/** Calls a test or hook that takes `done`. A failure that comes after its end goes to `onLate`. */
export function callWithDone(
  subject: TestEntry | Hook,
  context: TestContext,
  timeout: number,
  onLate: (error: unknown) => void,
): PendingCall {
  const pending = new PendingCall(subject, timeout);
  let returned: unknown;
  let calls = 0;

  const done = (reason?: unknown): void => {
    subject.seenDone = true;
    if (++calls > 1 && !pending.isOver) {
      const why = reason ? ` Reason: ${print(reason, { maxDepth: 3 })}` : '';
      const message = `Expected done to be called once, but it was called multiple times.${why}`;
      const error = errorAt(captureSite(done), message);
      pending.end({ error });
      throw error;
    }
    const failure = reason ? { error: toError(reason, done) } : undefined;
    // The function may yet return a value, throw, or call `done` again.
    void Promise.resolve().then(() => {
      if (pending.isOver) {
        if (failure) onLate(failure.error);
      } else if (returned === undefined) {
        pending.end(failure);
      } else {
        const message = `Test functions cannot both take a 'done' callback and return something. Either use a 'done' callback, or return a promise.\nReturned value: ${print(returned, { maxDepth: 3 })}`;
        pending.end({ error: errorAt(subject.asyncError, message) });
      }
    });
  };

  subject.seenDone = false;
  try {
    returned = subject.fn.call(context, done);
  } catch (error) {
    pending.end({ error });
  }
  return pending;
}

function toError(reason: unknown, done: () => void): unknown {
  if (looksLikeError(reason)) return reason;
  return errorAt(captureSite(done), `Failed: ${print(reason, { maxDepth: 3 })}`);
}

function looksLikeError(value: unknown): boolean {
  try {
    const { message, stack } = value as Partial<Error>;
    return Boolean(message && stack);
  } catch {
    return false;
  }
}
