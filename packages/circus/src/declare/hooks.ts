import { errorAt } from '@quipt/stack';
import type { Session } from '../session';
import type { HookFn } from '../types/api';
import type { DescribeBlock, Hook, HookType } from '../types/state';

/** The arguments of a hook's declaration, and where it was made. */
export type HookDeclaration = Pick<Hook, 'fn' | 'timeout' | 'asyncError'>;

/** Adds a hook to the block that is being declared. */
export function addHook(session: Session, type: HookType, declaration: HookDeclaration): void {
  const { state } = session;
  const hook = createHook(type, state.currentDescribeBlock, declaration);
  const running = session.currentTest();
  if (running) {
    const message = `Hooks cannot be defined inside tests. Hook of type "${type}" is nested within "${running.name}".`;
    running.errors.push(errorAt(hook.asyncError, message));
  } else if (state.hasStarted) {
    const message =
      'Cannot add a hook after tests have started running. Hooks must be defined synchronously.';
    state.unhandledErrors.push(errorAt(hook.asyncError, message));
  } else {
    hook.parent.hooks.push(hook);
  }
  session.notify({ name: 'add_hook', hookType: type, ...declaration });
}

/** Adds a clean-up to the running test. Event handlers see it as an `afterEach` hook. */
export function addCleanUp(session: Session, declaration: HookDeclaration): void {
  const test = session.currentTest();
  if (test?.status !== null) {
    throw errorAt(
      declaration.asyncError,
      '`onTestFinished` can only be called while a test is running. To clean up after a whole block, use `afterAll`.',
    );
  }
  const cleanUps = session.cleanUps.get(test) ?? [];
  cleanUps.push(createHook('afterEach', test.parent, declaration));
  session.cleanUps.set(test, cleanUps);
}

function createHook(type: HookType, parent: DescribeBlock, declaration: HookDeclaration): Hook {
  if (typeof (declaration.fn as HookFn | undefined) !== 'function') {
    throw errorAt(
      declaration.asyncError,
      'Invalid first argument. It must be a callback function.',
    );
  }
  return { ...declaration, parent, seenDone: false, type };
}
