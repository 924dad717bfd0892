import type { Session } from '../session';
import { takeSkip } from '../skip';
import { confirmRejections } from '../stray-errors';
import { testsUnder } from '../tree';
import type { TestContext } from '../types/api';
import type { Hook, TestEntry, TestError } from '../types/state';
import { announce } from './announce';
import { call } from './call';
import type { Step, Steps } from './driver';
import type { Outcome } from './pending-call';
import { sleep } from './time';
import { TURNS } from './turns';

/** Runs a hook for a test or, without one, for the hook's block. */
export function* runHook(
  session: Session,
  hook: Hook,
  test?: TestEntry,
  context: TestContext = {},
): Steps {
  const describeBlock = test ? undefined : hook.parent;
  yield announce(session, { name: 'hook_start', hook });
  const called = call(session, hook, test ?? hook, context);
  const failure = (called instanceof Promise ? yield called : called) as Outcome;
  yield pauseAfter(session, called);
  confirmRejections(session, test ?? hook);

  if (failure && !takeSkip(session, test, failure.error)) {
    fileUnder(session, hook, test, [failure.error, hook.asyncError]);
    yield announce(session, { name: 'hook_failure', hook, ...failure, describeBlock, test });
  } else {
    yield announce(session, { name: 'hook_success', hook, describeBlock, test });
  }
  yield TURNS.afterHook;
}

/** Soft failures go to the next test, unless that test's retry could then hide them. */
export function* runBlockHook(session: Session, hook: Hook, isRetriedWhole: boolean): Steps {
  const softFailures = isRetriedWhole ? session.options.softFailures : undefined;
  const earlier = softFailures?.().length ?? 0;
  yield runHook(session, hook);
  for (const error of softFailures?.().splice(earlier) ?? []) {
    fileUnder(session, hook, undefined, error);
  }
}

function fileUnder(session: Session, hook: Hook, test: TestEntry | undefined, error: TestError) {
  if (test) test.errors.push(error);
  else if (hook.type === 'afterAll') session.state.unhandledErrors.push(error);
  else for (const each of testsUnder(hook.parent)) each.errors.push(error);
}

/** The pause after a test or hook, in which what it did not await gets a little further. */
export function pauseAfter(session: Session, called: Outcome | Promise<Outcome>): Step {
  return waitForRejections(session) ?? TURNS.afterCall - (called instanceof Promise ? 1 : 0);
}

/** Node reports unhandled rejections only when the event loop gets a turn. */
export function waitForRejections({ options }: Session): Step {
  return options.waitForUnhandledRejections ? sleep(0) : undefined;
}
