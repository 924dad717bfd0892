import type { UnknownFunction } from '../types/signatures';
import type { Controller } from './controller';

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';

/** Lets `fn` alone answer calls until `callback`, or the promise that it returns, is done. */
export function withImplementation(
  controller: Controller,
  fn: UnknownFunction,
  callback: () => unknown,
): PromiseLike<void> | undefined {
  const { behaviour } = controller;
  const { lasting, once, overridden } = behaviour;
  Object.assign(behaviour, { lasting: fn, once: [], overridden: true });
  const finish = () => void Object.assign(behaviour, { lasting, once, overridden });
  const fail = (error: unknown) => {
    finish();
    throw error;
  };

  try {
    const outcome = callback();
    return isThenable(outcome) ? outcome.then(finish, fail) : finish();
  } catch (error) {
    return fail(error);
  }
}
