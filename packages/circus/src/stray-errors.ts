import { types } from 'node:util';
import type { Session } from './session';
import { testsUnder } from './tree';
import type { Hook, TestEntry, TestError } from './types/state';

/** Files an error that no test or hook threw or returned under whatever is running. */
export function reportError(session: Session, error: unknown, promise?: Promise<unknown>): void {
  const test = session.currentTest();
  const owner = test ?? session.blockHook;
  // As in Jest, a rejection during `beforeAll` fails the block's tests, but a throw fails the file.
  const block = promise && session.blockHook?.type === 'beforeAll' && session.blockHook.parent;
  const victims = test ? [test] : block ? testsUnder(block) : undefined;
  const lists = victims?.map(({ errors }) => errors) ?? [session.state.unhandledErrors];

  const entry: TestError = types.isNativeError(error)
    ? error
    : [error, owner?.asyncError ?? new Error()];
  for (const list of lists) list.push(entry);

  if (promise) {
    const undo = () => {
      for (const list of lists) if (list.includes(entry)) list.splice(list.indexOf(entry), 1);
    };
    session.rejections.set(promise, { owner, undo });
  } else {
    session.uncaughtCount++;
  }
  session.notify(promise ? { name: 'error', error, promise } : { name: 'error', error });
}

/** Takes back a rejection that was handled after all. */
export function reportHandled(session: Session, promise: Promise<unknown>): void {
  session.rejections.get(promise)?.undo();
  session.rejections.delete(promise);
  session.notify({ name: 'error_handled', promise });
}

/** Makes the rejections reported against a test or hook final. */
export function confirmRejections(session: Session, owner: TestEntry | Hook): void {
  if (session.rejections.size === 0) return;
  for (const [promise, rejection] of session.rejections) {
    if (rejection.owner === owner) session.rejections.delete(promise);
  }
}
