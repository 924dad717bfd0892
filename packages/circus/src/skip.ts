import { captureSite, errorAt } from '@quipt/stack';
import { print } from './run/print';
import type { Session } from './session';
import type { TestEntry } from './types/state';

/** What `skipTest` throws is an ordinary error wherever no test can take it, so it explains that. */
const MISPLACED =
  '`skipTest` skips the test that is running, so it must be called in a test, a `beforeEach` hook or the set-up of a fixture. ' +
  'To skip a whole block, use `describe.skipIf`.';

/** The errors that `skipTest` has thrown, each with the test that it has skipped, once known. */
const signals = new WeakMap<object, { reason: string; test?: TestEntry }>();

export function createSkipTest(session: Session): (reason?: string) => never {
  return function skipTest(reason: unknown = '') {
    const site = captureSite(skipTest);
    if (typeof reason !== 'string') {
      const problem = `The reason for \`skipTest\` must be a string, but is ${print(reason, { maxDepth: 1, min: true })}.`;
      throw errorAt(site, `${problem} To skip by a condition, call it inside an \`if\`.`);
    }
    const signal = errorAt(site, MISPLACED);
    signals.set(signal, { reason });
    // Taken now as well, so that a `catch` on its way cannot turn the skip into a pass.
    takeSkip(session, callerOf(session), signal);
    throw signal;
  };
}

/** Work that a finished test has left behind must not skip the one that runs now. */
function callerOf({ ownership, state }: Session): TestEntry | undefined {
  const owner = ownership.current();
  if (owner?.type === 'test') return owner;
  const running = state.currentlyRunningTest;
  return running && !running.concurrent ? running : undefined;
}

const canSkip = (session: Session, test: TestEntry): boolean =>
  test.status === null && !session.cleaningUp.has(test);

/** Whether what was thrown is a skip and no failure. If so, the test is marked. */
export function takeSkip(session: Session, test: TestEntry | undefined, thrown: unknown): boolean {
  const signal = signals.get(thrown as object);
  if (!signal) return false;
  if (!test || !canSkip(session, test)) return false;
  signal.test = test;
  test.skipReason ??= signal.reason;
  return true;
}

/** The same for an error that nothing caught. It ends the test's wait, which nothing else may. */
export function takeStraySkip(session: Session, thrown: unknown): boolean {
  const test = signals.get(thrown as object)?.test;
  if (test && canSkip(session, test)) session.pendingCalls.get(test)?.end(undefined);
  return test !== undefined;
}

/** Whether a test that has ended counts as skipped. A skip never hides a failure. */
export function settleSkip(session: Session, test: TestEntry): boolean {
  if (test.skipReason === undefined) return false;
  test.errors.push(...(session.options.softFailures?.().splice(0) ?? []));
  if (test.errors.length === 0) test.errors.push(...(test.earlierErrors?.pop() ?? []));
  if (test.errors.length > 0) test.skipReason = undefined;
  return test.errors.length === 0;
}
