import { errorAt } from '@quipt/stack';
import type { Session } from '../session';
import { confirmRejections } from '../stray-errors';
import { hooksAroundTests } from '../tree';
import type { TestContext } from '../types/api';
import type { TestEntry } from '../types/state';
import { call, isThenable } from './call';
import { passMicrotasks, TURNS } from './microtasks';
import type { Outcome } from './pending-call';
import { letLeftoversRun, runHook } from './run-hook';
import { isSkipped } from './selection';
import { now } from './time';

const NO_HOOKS = { before: [], after: [] };

/**
 * Makes one attempt at a test, with the hooks around it. Each `await` costs two promises, so we
 * skip those with nothing to wait for, except that concurrent tests need them to start in step.
 */
export async function runTest(session: Session, test: TestEntry): Promise<void> {
  if (!test.concurrent && !session.isQuiet) await passMicrotasks(TURNS.beforeTest);
  session.state.currentlyRunningTest = test;
  test.status = null;
  test.invocations++;
  const startedAt = (test.startedAt = now());
  // A handler may change the test's mode here, and its function at `test_fn_start`.
  let handlers = session.dispatch({ name: 'test_start', test });
  if (handlers || test.concurrent) await handlers;

  if (isSkipped(session, test)) return finish(session, test, 'skip');
  if (test.mode === 'todo') return finish(session, test, 'todo');
  handlers = session.dispatch({ name: 'test_started', test });
  if (handlers || test.concurrent) await handlers;

  if (!session.options.collectOnly) {
    const context = Object.create(null) as TestContext;
    const { before, after } = test.concurrent ? NO_HOOKS : hooksAroundTests(test.parent);
    for (const hook of before) {
      if (test.errors.length === 0) await runHook(session, hook, test, context);
    }

    handlers = session.dispatch({ name: 'test_fn_start', test });
    if (handlers || test.concurrent) await handlers;
    if (test.errors.length === 0) {
      let outcome = call(session, test, test, context);
      if (isThenable(outcome)) outcome = await outcome;
      session.isQuiet = (await letLeftoversRun(session)) === true;
      handlers = record(session, test, test.failing ? invert(test, outcome) : outcome);
      if (handlers) await handlers;
    }

    for (const hook of after) await runHook(session, hook, test, context);
    if (session.cleanUps.has(test)) await cleanUp(session, test, context);
  }
  test.duration = now() - startedAt;
  return finish(session, test, 'done');
}

function invert(test: TestEntry, failure: Outcome): Outcome {
  if (failure) return undefined;
  const message =
    'Failing test passed even though it was supposed to fail. Remove `.failing` to remove error.';
  return { error: errorAt(test.asyncError, message) };
}

function record(session: Session, test: TestEntry, failure: Outcome): Promise<void> | undefined {
  if (failure) test.errors.push([failure.error, test.asyncError]);
  confirmRejections(session, test);
  if (!failure) return session.dispatch({ name: 'test_fn_success', test });
  return session.dispatch({ name: 'test_fn_failure', test, error: failure.error });
}

async function cleanUp(session: Session, test: TestEntry, context: TestContext): Promise<void> {
  const hooks = session.cleanUps.get(test) ?? [];
  for (let hook = hooks.pop(); hook; hook = hooks.pop()) {
    await runHook(session, hook, test, context);
  }
  session.cleanUps.delete(test);
}

function finish(
  session: Session,
  test: TestEntry,
  status: 'done' | 'skip' | 'todo',
): void | Promise<void> {
  const { state } = session;
  test.status = status;
  if (state.currentlyRunningTest === test) state.currentlyRunningTest = null;
  if (status === 'done') return session.dispatch({ name: 'test_done', test });
  return session.dispatch({ name: status === 'skip' ? 'test_skip' : 'test_todo', test });
}
