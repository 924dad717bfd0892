import type { Session } from '../session';
import type { Hook, TestEntry } from '../types/state';
import type { Step } from './driver';
import { runHook } from './run-hook';
import { TURNS } from './turns';

const WHOLE_HOOK = TURNS.event + TURNS.afterCall + TURNS.event + TURNS.afterHook;

/**
 * Jest resets mocks in a `beforeEach` hook of its own, so that is when ours are reset. Where no
 * handler and no microtask could notice that it is a hook, the function is only called.
 */
export function prepareTest(session: Session, test: TestEntry): Step {
  const { driver, options, state } = session;
  const { prepareTest: fn } = options;
  if (!fn) return WHOLE_HOOK;
  const { asyncError } = test;
  if (!driver.isQuiet || session.hasActiveHandlers || options.waitForUnhandledRejections) {
    const place = { asyncError, parent: state.rootDescribeBlock };
    const hook: Hook = { ...place, fn, seenDone: false, timeout: undefined, type: 'beforeEach' };
    return runHook(session, hook, test);
  }
  try {
    fn();
  } catch (error) {
    test.errors.push([error, asyncError]);
  }
  return undefined;
}
