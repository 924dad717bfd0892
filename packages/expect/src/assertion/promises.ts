import { receivedColor } from '../format/colors';
import { matcherErrorMessage, matcherHint } from '../format/hint';
import { printReceived, printWithType } from '../format/print';
import { setMessage } from './assertion-error';
import type { Call } from './call';
import { checkResult } from './result';
import type { Scope } from './scope';

/** Whether `await` would wait for the value. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  if (value === null || (typeof value !== 'object' && typeof value !== 'function')) return false;
  return typeof (value as { then?: unknown }).then === 'function';
}

/**
 * Runs the rest of an assertion behind a promise of the user's realm, and tells the runner of it.
 * Nothing here handles that promise, so a failure that nobody awaits is still noticed.
 */
export function track(scope: Scope, work: () => Promise<void>): Promise<void> {
  const promise = new scope.Promise<void>((resolve, reject) => {
    const settleWith = (settle: (outcome: never) => void) => (outcome: unknown) => {
      settle(outcome as never);
      onSettled?.();
    };
    work().then(settleWith(resolve), settleWith(reject));
  });
  const onSettled = scope.onAsyncAssertion?.(promise);
  return promise;
}

/** `resolves` and `rejects`: waits for the received promise, then matches its outcome. */
export function settleThenMatch(call: Call): Promise<void> {
  const { scope, received, isNot, promise: modifier } = call.subject;
  const origin = call.captureOrigin();
  const hint = () => matcherHint(call.name, undefined, '', { isNot, promise: modifier });
  const promise: unknown =
    typeof received === 'function' ? (received as () => unknown)() : received;
  if (!isThenable(promise)) {
    const rule = `${receivedColor('received')} value must be a promise or a function returning a promise`;
    const fact = printWithType('Received', received, printReceived);
    throw setMessage(origin, matcherErrorMessage(hint(), rule, fact));
  }

  return track(scope, async () => {
    let value: unknown;
    let outcome = 'resolves';
    try {
      value = await promise;
    } catch (reason) {
      [value, outcome] = [reason, 'rejects'];
    }
    if (outcome !== modifier) return call.fail(`${hint()}\n\n${describeSurprise(outcome, value)}`);
    const result = call.match(value);
    call.conclude(checkResult(isThenable(result) ? await result : result), value);
  });
}

function describeSurprise(outcome: string, value: unknown): string {
  return outcome === 'rejects'
    ? `Received promise rejected instead of resolved\nRejected to value: ${printReceived(value)}`
    : `Received promise resolved instead of rejected\nResolved to value: ${printReceived(value)}`;
}
