import { errorAt } from '@quipt/stack';
import type { Owner } from '../ownership';
import type { Session } from '../session';
import { blame } from '../stray-errors';
import type { TestContext } from '../types/api';
import type { Hook, TestEntry } from '../types/state';
import { callWithDone } from './call-with-done';
import { isGeneratorFunction, runGenerator } from './generator';
import { PendingCall } from './pending-call';
import type { Outcome } from './pending-call';
import { print } from './print';
import { now } from './time';

/** Calls a test or hook, and never throws. A synchronous one costs no timer and no promise. */
export function call(
  session: Session,
  subject: TestEntry | Hook,
  owner: Owner,
  context: TestContext,
): Outcome | Promise<Outcome> {
  const timeout = subject.timeout || session.state.testTimeout;
  session.driver.isQuiet = false;
  const called = session.ownership.run(owner, () =>
    subject.fn.length > 0
      ? callWithDone(subject, context, timeout, (error) => blame(session, owner, error))
      : callWithoutDone(subject, context, timeout, session.realm),
  );
  if (!(called instanceof PendingCall)) return called;
  session.pendingCalls.set(owner, called);
  return called.outcome;
}

function callWithoutDone(
  subject: TestEntry | Hook,
  context: TestContext,
  timeout: number,
  realm: PromiseConstructor,
): Outcome | PendingCall {
  const fn = subject.fn as (this: TestContext) => unknown;
  const isAsync = Reflect.get(fn, Symbol.toStringTag) === 'AsyncFunction';
  const timedFromStart = isAsync ? new PendingCall(subject, timeout) : undefined;
  const calledAt = now();
  let outcome: Outcome;
  try {
    let returned = fn.call(context);
    if (isGeneratorFunction(fn)) returned = runGenerator(returned as Generator, realm);
    if (isThenable(returned)) {
      return follow(returned, timedFromStart ?? new PendingCall(subject, timeout, calledAt));
    }
    if (returned !== undefined && subject.type === 'test') {
      const message = `test functions can only return Promise or undefined.\nReturned value: ${print(returned, { maxDepth: 3 })}`;
      outcome = { error: errorAt(subject.asyncError, message) };
    }
  } catch (error) {
    outcome = { error };
  }
  timedFromStart?.end(outcome);
  return outcome;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
}

function follow(promise: PromiseLike<unknown>, pending: PendingCall): PendingCall {
  const fail = (error: unknown) => pending.end({ error });
  try {
    promise.then(() => pending.end(undefined), fail);
  } catch (error) {
    fail(error);
  }
  return pending;
}
