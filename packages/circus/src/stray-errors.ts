import { types } from 'node:util';
import type { Owner } from './ownership';
import type { Rejection, Session } from './session';
import { takeStraySkip } from './skip';
import { testsUnder } from './tree';
import type { TestError } from './types/state';

/** Files an error that nothing caught under the owner of the work, even one that has finished. */
export function blame(
  session: Session,
  owner: Owner | undefined,
  error: unknown,
  promise?: Promise<unknown>,
): void {
  if (takeStraySkip(session, error)) return;
  const entry: TestError = types.isNativeError(error)
    ? error
    : [error, owner?.asyncError ?? new Error()];
  const lists = listsFor(session, owner, promise !== undefined);
  for (const list of lists) list.push(entry);

  if (promise) session.rejections.set(promise, { owner, entry, lists });
  session.notify(promise ? { name: 'error', error, promise } : { name: 'error', error });
}

/** As in Jest, a rejection from `beforeAll` fails the block's tests, but a throw fails the file. */
function listsFor(session: Session, owner: Owner | undefined, isRejection: boolean): TestError[][] {
  if (owner?.type === 'test') return [owner.errors];
  if (owner?.type === 'beforeAll' && isRejection) {
    return testsUnder(owner.parent).map(({ errors }) => errors);
  }
  return [session.state.unhandledErrors];
}

/** Takes back a rejection that was handled after all. */
export function absolve(session: Session, promise: Promise<unknown>): void {
  const rejection = session.rejections.get(promise);
  if (rejection) withdraw(rejection);
  session.rejections.delete(promise);
  session.notify({ name: 'error_handled', promise });
}

/** Makes the rejections so far reported against a test or hook final, after its own error. */
export function confirmRejections(session: Session, owner: Owner): void {
  if (session.rejections.size === 0) return;
  for (const [promise, rejection] of session.rejections) {
    if (rejection.owner !== owner) continue;
    session.rejections.delete(promise);
    for (const list of withdraw(rejection)) list.push(rejection.entry);
  }
}

/** Takes a rejection off the lists that a retry has not cleared of it, and returns those. */
function withdraw({ entry, lists }: Rejection): TestError[][] {
  const holders = lists.filter((list) => list.includes(entry));
  for (const list of holders) list.splice(list.indexOf(entry), 1);
  return holders;
}
