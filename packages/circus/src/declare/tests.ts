import { errorAt } from '@quipt/stack';
import type { Session } from '../session';
import type { TestFn } from '../types/api';
import type { Mode, TestEntry } from '../types/state';
import { invalidCallback, invalidName, toName } from './arguments';
import { checkFocus } from './focus';

/** What a chain such as `test.concurrent.only.failing` says. */
export interface TestKind {
  mode: Mode;
  concurrent: boolean;
  failing: boolean;
}

/** Adds a test to the block that is being declared, and returns it unless it is refused. */
export function addTest(
  session: Session,
  { mode, concurrent, failing }: TestKind,
  name: unknown,
  body: unknown,
  timeout: number | undefined,
  asyncError: Error,
): TestEntry | undefined {
  const testName = toName(name);
  if (testName === undefined) throw errorAt(asyncError, invalidName(name));
  if (typeof body !== 'function') {
    const hint = ' Perhaps you want to use `test.todo` for a test placeholder.';
    throw errorAt(asyncError, invalidCallback(body, hint));
  }
  if (mode === 'only') checkFocus(session, testName, asyncError);

  const fn = body as TestFn;
  const { state } = session;
  const running = session.currentTest();
  let test: TestEntry | undefined;
  if (running) {
    const message = `Tests cannot be nested. Test "${testName}" cannot run because it is nested within "${running.name}".`;
    running.errors.push(errorAt(asyncError, message));
  } else if (state.hasStarted) {
    const message =
      'Cannot add a test after tests have started running. Tests must be defined synchronously.';
    state.unhandledErrors.push(errorAt(asyncError, message));
  } else {
    const parent = state.currentDescribeBlock;
    test = {
      type: 'test',
      asyncError,
      concurrent,
      duration: null,
      errors: [],
      failing,
      fn,
      invocations: 0,
      mode,
      name: testName,
      numPassingAsserts: 0,
      parent,
      retryReasons: [],
      seenDone: false,
      startedAt: null,
      status: null,
      timeout,
    };
    parent.children.push(test);
    parent.tests.push(test);
    if (mode === 'only' && parent.mode !== 'skip') state.hasFocusedTests = true;
  }
  session.notify({
    name: 'add_test',
    testName,
    fn,
    mode,
    concurrent,
    failing,
    timeout,
    asyncError,
  });
  return test;
}
