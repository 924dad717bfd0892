import type * as Package from '@quipt/fixtures';
import type { Definitions, Teardown, TestFixtures } from '@quipt/fixtures';
import { errorAt } from '@quipt/stack';
import type { Session } from '../session';
import type { TestContext } from '../types/api';
import type { DescribeBlock, Hook, HookType, TestEntry } from '../types/state';
import { isGeneratorFunction, runGenerator } from './generator';

export const loadFixtures = (): typeof Package => require('@quipt/fixtures') as typeof Package;

/** Joins a test's fixtures to its run. Set-ups and teardowns are hooks, with the test's timeout. */
export interface AttachedFixtures {
  /** Goes before the test's `beforeEach` hooks. */
  open: Hook;
  /** Call as soon as the body has ended. Gives the hooks that tear down, in their order. */
  close(): Hook[];
}

function hookFor(type: HookType, parent: DescribeBlock, timeout?: number) {
  return ({ name, site, run }: Teardown): Hook => ({
    type,
    parent,
    timeout,
    asyncError: site,
    fn: run,
    seenDone: false,
    label: `the teardown of the fixture "${name}"`,
  });
}

/** Has a test's function called with its fixtures, and with the values of its `row`. */
export function attachFixtures(
  session: Session,
  test: TestEntry,
  definitions: Definitions,
  row?: () => unknown[],
): void {
  const { FixtureScope, TestFixtures } = loadFixtures();
  const { asyncError, parent, timeout } = test;
  const body = test.fn as (this: TestContext, ...args: unknown[]) => unknown;
  let attempt: TestFixtures | undefined;

  test.fn = function (this: TestContext) {
    return attempt!.call(body, row?.(), (args) => {
      const returned = body.apply(this, args);
      return isGeneratorFunction(body)
        ? runGenerator(returned as Generator, session.realm)
        : returned;
    });
  };
  function open(): Promise<void> {
    attempt = new TestFixtures(
      definitions,
      (session.fileFixtures ??= new FixtureScope()),
      asyncError,
    );
    return attempt.setUpAutomatic();
  }
  function close(): Hook[] {
    const name = attempt?.awaitedName;
    if (name !== undefined && test.errors.length > 0) {
      const message = `The fixture "${name}" had not called \`use\` when the test ended.`;
      test.errors.push(errorAt(definitions.get(name)!.site, message));
    }
    const teardowns = attempt?.close() ?? [];
    attempt = undefined;
    return teardowns.map(hookFor('afterEach', parent, timeout));
  }
  const label = 'the set-up of automatic fixtures';
  session.fixtures.set(test, {
    open: { type: 'beforeEach', parent, timeout, asyncError, fn: open, seenDone: false, label },
    close,
  });
}

/** The hooks that tear down the fixtures of the file, after its last `afterAll`. */
export function closeFileFixtures(session: Session): Hook[] {
  const teardowns = session.fileFixtures?.close() ?? [];
  session.fileFixtures = undefined;
  return teardowns.map(hookFor('afterAll', session.state.rootDescribeBlock));
}
