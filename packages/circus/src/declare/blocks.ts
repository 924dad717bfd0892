import { errorAt } from '@quipt/stack';
import { isThenable } from '../run/call';
import type { Session } from '../session';
import { createBlock, someTest } from '../tree';
import type { DescribeBlock, Mode, State } from '../types/state';
import { invalidCallback, invalidName, toName } from './arguments';
import { checkFocus } from './focus';

/** Adds a block, and runs its callback to collect what it holds. */
export function addBlock(session: Session, mode: Mode, name: unknown, fn: unknown, site: Error) {
  if (typeof fn !== 'function') throw errorAt(site, invalidCallback(fn));
  const blockName = toName(name);
  if (blockName === undefined) throw errorAt(site, invalidName(name));
  if (mode === 'only') checkFocus(session, blockName, site);

  const { state } = session;
  const parent = state.currentDescribeBlock;
  const block = createBlock(blockName, parent, mode, site);
  const running = session.currentTest();
  if (running) {
    const message = `Cannot nest a describe inside a test. Describe block "${blockName}" cannot run because it is nested within "${running.name}".`;
    running.errors.push(errorAt(site, message));
  } else {
    parent.children.push(block);
    state.currentDescribeBlock = block;
  }
  session.notify({ name: 'start_describe_definition', blockName, mode, asyncError: site });

  try {
    const returned = (fn as () => unknown)();
    if (returned !== undefined) {
      throw errorAt(
        site,
        isThenable(returned)
          ? 'Returning a Promise from "describe" is not supported. Tests must be defined synchronously.'
          : 'A "describe" callback must not return a value.',
      );
    }
  } finally {
    state.currentDescribeBlock = parent;
  }
  rejectIdleHooks(state, block);
  passModeToTests(state, block);
  session.notify({ name: 'finish_describe_definition', blockName, mode });
}

function rejectIdleHooks(state: State, block: DescribeBlock): void {
  if (block.hooks.length === 0 || someTest(block, () => true)) return;
  for (const { type, asyncError } of block.hooks) {
    const message = `Invalid: ${type}() may not be used in a describe block containing no tests.`;
    state.unhandledErrors.push(errorAt(asyncError, message));
  }
}

function passModeToTests(state: State, { mode, tests }: DescribeBlock): void {
  if (mode === undefined) return;
  // A focused test narrows a focused block down to itself.
  if (mode === 'only' && tests.some((test) => test.mode === 'only')) return;
  for (const test of tests) {
    test.mode ??= mode;
    if (mode === 'only' && test.mode === 'only') state.hasFocusedTests = true;
  }
}
