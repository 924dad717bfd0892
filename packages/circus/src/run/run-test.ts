import { errorAt } from '@quipt/stack';
import type { Session } from '../session';
import { confirmRejections } from '../stray-errors';
import { hooksAroundTests } from '../tree';
import type { TestContext } from '../types/api';
import type { TestEntry } from '../types/state';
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
    yield finish(session, test, 'done');
  }
  yield TURNS.afterAttempt;
}

function* runWithHooks(session: Session, test: TestEntry): Steps {
  const context = Object.create(null) as TestContext;
  const { before, after } = test.concurrent ? NO_HOOKS : hooksAroundTests(test.parent);
  if (!test.concurrent && test.errors.length === 0) yield prepareTest(session, test);
  for (const hook of before) {
    if (test.errors.length === 0) yield runHook(session, hook, test, context);
  }

  yield announce(session, { name: 'test_fn_start', test });
  if (test.errors.length === 0) {
    const called = call(session, test, test, context);
    const outcome = (called instanceof Promise ? yield called : called) as Outcome;
    yield pauseAfter(session, called);
    yield record(session, test, test.failing ? invert(test, outcome) : outcome);
  }
  yield TURNS.afterBody;

  for (const hook of after) yield runHook(session, hook, test, context);
  if (session.cleanUps.has(test)) yield cleanUp(session, test, context);
}

function invert(test: TestEntry, failure: Outcome): Outcome {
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

function* cleanUp(session: Session, test: TestEntry, context: TestContext): Steps {
  const hooks = session.cleanUps.get(test) ?? [];
  for (let hook = hooks.pop(); hook; hook = hooks.pop()) {
    yield runHook(session, hook, test, context);
  }
  session.cleanUps.delete(test);
}

function finish(session: Session, test: TestEntry, status: 'done' | 'skip' | 'todo'): Step {
  const { state } = session;
  test.status = status;
  if (state.currentlyRunningTest === test) state.currentlyRunningTest = null;
  if (status === 'done') return announce(session, { name: 'test_done', test });
  return announce(session, { name: status === 'skip' ? 'test_skip' : 'test_todo', test });
}
