import type { RetryPolicy, Session } from '../session';
import { testsUnder } from '../tree';
import type { DescribeBlock, TestEntry } from '../types/state';
import { runTest } from './run-test';
import { sleep } from './time';

/** Runs a failed test again until it passes or has used up its retries. */
export async function retryTest(session: Session, test: TestEntry, policy: RetryPolicy) {
  for (let left = policy.times; left > 0 && test.errors.length > 0; left--) {
    if (policy.logErrorsBeforeRetry) test.retryReasons.push(...test.errors);
    test.errors = [];
    await session.dispatch({ name: 'test_retry', test });
    if (policy.waitBeforeRetry) await sleep(policy.waitBeforeRetry);
    await runTest(session, test);
  }
}

/** Makes attempts at a whole block until its tests pass or it has used up its retries. */
export async function attemptBlock(
  session: Session,
  describeBlock: DescribeBlock,
  policy: RetryPolicy,
  attempt: () => Promise<void>,
): Promise<void> {
  // What an outer `beforeAll` has failed, no attempt at this block can mend.
  const inherited = new Map(testsUnder(describeBlock).map((test) => [test, test.errors.length]));
  const times = session.options.hasPendingFailure?.() ? 0 : policy.times;

  for (let left = times; ; left--) {
    const unhandled = session.state.unhandledErrors.length;
    await attempt();
    const hasFailed = [...inherited].some(([test, count]) => test.errors.length > count);
    if (left <= 0 || !hasFailed || session.state.unhandledErrors.length > unhandled) return;

    for (const [test, count] of inherited) {
      const errors = test.errors.splice(count);
      if (policy.logErrorsBeforeRetry) test.retryReasons.push(...errors);
    }
    await session.dispatch({ name: 'describe_retry', describeBlock });
    if (policy.waitBeforeRetry) await sleep(policy.waitBeforeRetry);
  }
}
