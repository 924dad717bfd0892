import type { RetryPolicy, Session } from '../session';
import { testsUnder } from '../tree';
import type { DescribeBlock, TestEntry, TestError } from '../types/state';
import { announce } from './announce';
import type { Steps } from './driver';
import { runTest } from './run-test';
import { sleep } from './time';
import { TURNS } from './turns';

/** Keeps the errors of an attempt that is about to be retried. */
function setAside(test: TestEntry, errors: TestError[], policy: RetryPolicy): void {
  // A skipped test has the errors of a failed `beforeAll`, but made no attempt.
  if (errors.length > 0 && test.status === 'done') (test.earlierErrors ??= []).push(errors);
  if (policy.logErrorsBeforeRetry) test.retryReasons.push(...errors);
}

/** Runs a failed test again until it passes or has used up its retries. */
export function* retryTest(session: Session, test: TestEntry, policy: RetryPolicy): Steps {
  for (let left = policy.times; left > 0 && test.errors.length > 0; left--) {
    setAside(test, test.errors, policy);
    test.errors = [];
    yield announce(session, { name: 'test_retry', test });
    if (policy.waitBeforeRetry) yield sleep(policy.waitBeforeRetry);
    yield runTest(session, test);
  }
  yield TURNS.afterRetries;
}

/** Makes attempts at a whole block until its tests pass or it has used up its retries. */
export function* attemptBlock(
  session: Session,
  describeBlock: DescribeBlock,
  policy: RetryPolicy,
  attempt: () => Steps,
): Steps {
  // What an outer `beforeAll` has failed, no attempt at this block can mend.
  const inherited = new Map(testsUnder(describeBlock).map((test) => [test, test.errors.length]));

  for (let left = policy.times; ; left--) {
    const isTainted = session.options.hasPendingFailure?.();
    const unhandled = session.state.unhandledErrors.length;
    yield attempt();
    const hasFailed = [...inherited].some(([test, count]) => test.errors.length > count);
    const hasUnhandled = session.state.unhandledErrors.length > unhandled;
    if (left <= 0 || !hasFailed || isTainted || hasUnhandled) return;

    for (const [test, count] of inherited) setAside(test, test.errors.splice(count), policy);
    yield announce(session, { name: 'describe_retry', describeBlock });
    if (policy.waitBeforeRetry) yield sleep(policy.waitBeforeRetry);
  }
}
