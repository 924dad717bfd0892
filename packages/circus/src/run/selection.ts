import type { Session } from '../session';
import { fullName, someTest } from '../tree';
import type { DescribeBlock, TestEntry } from '../types/state';

export function isSkipped(session: Session, test: TestEntry): boolean {
  return (
    test.mode === 'skip' ||
    test.parent.mode === 'skip' ||
    (session.state.hasFocusedTests && test.mode === undefined) ||
    isFilteredOut(session, test)
  );
}

/** Whether a block's `beforeAll` and `afterAll` hooks run. As in Jest, a todo is reason enough. */
export function needsBlockHooks(session: Session, block: DescribeBlock): boolean {
  if (block.mode === 'skip' || block.hooks.length === 0 || session.options.collectOnly)
    return false;
  const { hasFocusedTests } = session.state;
  return someTest(
    block,
    (test) =>
      (hasFocusedTests ? test.mode === 'only' : test.mode !== 'skip') &&
      !isFilteredOut(session, test),
  );
}

function isFilteredOut({ state, options, failures }: Session, test: TestEntry): boolean {
  // A test whose retry was put off still gets it, or its failure would turn into a skip.
  if (failures >= (options.maxFailures ?? Infinity) && test.invocations <= 1) return true;
  if (state.testNamePattern && fullName(test).search(state.testNamePattern) === -1) return true;
  return options.select !== undefined && !options.select(test);
}
