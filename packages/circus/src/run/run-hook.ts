import type { Session } from '../session';
import { confirmRejections } from '../stray-errors';
import { testsUnder } from '../tree';
import type { TestContext } from '../types/api';
import type { Hook, TestEntry, TestError } from '../types/state';
import { call } from './call';
import { passMicrotasks, TURNS } from './microtasks';
import { sleep } from './time';

/** Runs a hook for a test or, without one, for the hook's block. */
export async function runHook(
  session: Session,
  hook: Hook,
  test?: TestEntry,
  context: TestContext = {},
): Promise<void> {
  const describeBlock = test ? undefined : hook.parent;
  await session.dispatch({ name: 'hook_start', hook });
  const failure = await call(session, hook, test ?? hook, context);
  session.isQuiet = (await letLeftoversRun(session)) === true;
  confirmRejections(session, test ?? hook);

  if (!failure) return session.dispatch({ name: 'hook_success', hook, describeBlock, test });
  const error: TestError = [failure.error, hook.asyncError];
  if (test) test.errors.push(error);
  else if (hook.type === 'afterAll') session.state.unhandledErrors.push(error);
  else for (const each of testsUnder(hook.parent)) each.errors.push(error);
  return session.dispatch({ name: 'hook_failure', hook, ...failure, describeBlock, test });
}

/** The pause after a test or hook, in which what it did not await gets a little further. */
export function letLeftoversRun({ options }: Session): Promise<boolean | void> {
  return options.waitForUnhandledRejections ? sleep(0) : passMicrotasks(TURNS.afterCall);
}
