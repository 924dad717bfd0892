import { errorAt } from '@quipt/stack';
import type { Session } from '../session';
import { settleSkip, takeSkip } from '../skip';
import { confirmRejections } from '../stray-errors';
import { hooksAroundTests } from '../tree';
import type { TestContext } from '../types/api';
import type { Hook, TestEntry } from '../types/state';
import { announce } from './announce';
import { call } from './call';
import type { Step, Steps } from './driver';
import type { Outcome } from './pending-call';
import { prepareTest } from './prepare-test';
import { pauseAfter, runHook } from './run-hook';
import { isSkipped } from './selection';
import { now } from './time';
import { TURNS } from './turns';

const NO_HOOKS = { before: [], after: [] };

/** Makes one attempt at a test, with the hooks around it. */
export function* runTest(session: Session, test: TestEntry): Steps {
  session.state.currentlyRunningTest = test;
  test.status = null;
  if (test.skipReason !== undefined) test.skipReason = undefined;
  test.invocations++;
  const startedAt = (test.startedAt = now());
  // A handler may change the test's mode here, and its function at `test_fn_start`.
  yield announce(session, { name: 'test_start', test });

  if (isSkipped(session, test)) {
    yield finish(session, test, 'skip');
  } else if (test.mode === 'todo') {
    yield finish(session, test, 'todo');
  } else {
    yield announce(session, { name: 'test_started', test });
    if (!session.options.collectOnly) yield runWithHooks(session, test);
    test.duration = now() - startedAt;
    yield finish(session, test, settleSkip(session, test) ? 'skip' : 'done');
  }
  yield TURNS.afterAttempt;
}

function* runWithHooks(session: Session, test: TestEntry): Steps {
  const context = Object.create(null) as TestContext;
  const { before, after } = test.concurrent ? NO_HOOKS : hooksAroundTests(test.parent);
  if (!test.concurrent && test.errors.length === 0) yield prepareTest(session, test);
  const fixtures = session.fixtures.get(test);
  for (const hook of fixtures ? [fixtures.open, ...before] : before) {
    if (goesOn(test)) yield runHook(session, hook, test, context);
  }

  yield announce(session, { name: 'test_fn_start', test });
  if (goesOn(test)) {
    const called = call(session, test, test, context);
    const outcome = (called instanceof Promise ? yield called : called) as Outcome;
    yield pauseAfter(session, called);
    yield record(session, test, judge(session, test, outcome));
  }
  if (fixtures) {
    // Beneath the clean-ups of `onTestFinished`, which may still need them.
    session.cleanUps.set(test, [
      ...fixtures.close().reverse(),
      ...(session.cleanUps.get(test) ?? []),
    ]);
  }
  yield TURNS.afterBody;

  if (after.length > 0 || session.cleanUps.has(test)) yield cleanUp(session, test, after, context);
}

const goesOn = (test: TestEntry): boolean =>
  test.errors.length === 0 && test.skipReason === undefined;

/** What the end of a test's body means for the test. */
function judge(session: Session, test: TestEntry, failure: Outcome): Outcome {
  if (failure && takeSkip(session, test, failure.error)) return undefined;
  if (!test.failing || test.skipReason !== undefined) return failure;
  if (failure) return undefined;
  const message =
    'Failing test passed even though it was supposed to fail. Remove `.failing` to remove error.';
  return { error: errorAt(test.asyncError, message) };
}

function record(session: Session, test: TestEntry, failure: Outcome): Step {
  if (failure) test.errors.push([failure.error, test.asyncError]);
  confirmRejections(session, test);
  if (!failure) return announce(session, { name: 'test_fn_success', test });
  return announce(session, { name: 'test_fn_failure', test, error: failure.error });
}

function* cleanUp(session: Session, test: TestEntry, after: Hook[], context: TestContext): Steps {
  session.cleaningUp.add(test);
  for (const hook of after) yield runHook(session, hook, test, context);
  const hooks = session.cleanUps.get(test) ?? [];
  for (let hook = hooks.pop(); hook; hook = hooks.pop()) {
    yield runHook(session, hook, test, context);
  }
  session.cleanUps.delete(test);
  session.cleaningUp.delete(test);
}

function finish(session: Session, test: TestEntry, status: 'done' | 'skip' | 'todo'): Step {
  const { state } = session;
  test.status = status;
  if (state.currentlyRunningTest === test) state.currentlyRunningTest = null;
  if (status === 'done') return announce(session, { name: 'test_done', test });
  return announce(session, { name: status === 'skip' ? 'test_skip' : 'test_todo', test });
}
