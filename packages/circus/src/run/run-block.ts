import type { RetryPolicy, Session } from '../session';
import { hooksOf, testsUnder } from '../tree';
import type { DescribeBlock, TestEntry } from '../types/state';
import { announce } from './announce';
import { runConcurrently } from './concurrent';
import type { Steps } from './driver';
import { closeFileFixtures } from './fixtures';
import { attemptBlock, retryTest } from './retry';
import { runBlockHook, waitForRejections } from './run-hook';
import { runTest } from './run-test';
import { needsBlockHooks } from './selection';
import { TURNS } from './turns';

const NO_RETRIES: RetryPolicy = { times: 0 };

/**
 * Runs a block and everything in it.
 *
 * @param isRetriedWhole Whether it is inside a block that is retried as a whole.
 */
export function* runBlock(session: Session, block: DescribeBlock, isRetriedWhole = false): Steps {
  const policy = session.blockRetries.get(block);
  yield policy
    ? attemptBlock(session, block, policy, () => runOnce(session, block, true))
    : runOnce(session, block, isRetriedWhole);
  if (policy && !isRetriedWhole) for (const test of testsUnder(block)) countFailure(session, test);
  yield TURNS.afterBlock;
}

function* runOnce(session: Session, describeBlock: DescribeBlock, isRetriedWhole: boolean): Steps {
  yield announce(session, { name: 'run_describe_start', describeBlock });
  const withHooks = needsBlockHooks(session, describeBlock);
  for (const hook of withHooks ? hooksOf(describeBlock, 'beforeAll') : []) {
    yield runBlockHook(session, hook, isRetriedWhole);
  }
  yield runChildren(session, describeBlock, isRetriedWhole);
  for (const hook of withHooks ? hooksOf(describeBlock, 'afterAll') : []) {
    yield runBlockHook(session, hook, isRetriedWhole);
  }
  for (const hook of describeBlock.parent ? [] : closeFileFixtures(session)) {
    yield runBlockHook(session, hook, isRetriedWhole);
  }
  yield announce(session, { name: 'run_describe_finish', describeBlock });
  yield waitForRejections(session);
  yield TURNS.afterBlockAttempt;
}

function* runChildren(
  session: Session,
  describeBlock: DescribeBlock,
  isRetriedWhole: boolean,
): Steps {
  const policy = isRetriedWhole ? NO_RETRIES : session.testRetries;
  const toRetry: TestEntry[] = [];
  function* run(test: TestEntry): Steps {
    const failedInBeforeAll = test.errors.length > 0;
    yield runTest(session, test);
    if (policy.times > 0 && !failedInBeforeAll && test.errors.length > 0) {
      if (policy.retryImmediately) yield retryTest(session, test, policy);
      else toRetry.push(test);
    }
    if (!isRetriedWhole && toRetry.at(-1) !== test) countFailure(session, test);
    yield TURNS.afterTest;
  }

  // A block's concurrent tests all start at the place of the first.
  const tests = describeBlock.children.filter(isConcurrent);
  for (const child of describeBlock.children) {
    if (child === tests[0]) {
      yield announce(session, { name: 'concurrent_tests_start', describeBlock, tests });
      yield runConcurrently(session.driver, tests, session.state.maxConcurrency, run);
      yield announce(session, { name: 'concurrent_tests_end', describeBlock, tests });
    } else if (child.type === 'describeBlock') {
      yield runBlock(session, child, isRetriedWhole);
    } else if (!child.concurrent) {
      yield run(child);
    }
  }
  for (const test of toRetry) {
    yield retryTest(session, test, policy);
    countFailure(session, test);
  }
}

function countFailure(session: Session, test: TestEntry): void {
  if (test.status === 'done' && test.errors.length > 0) session.failures++;
}

function isConcurrent(child: DescribeBlock | TestEntry): child is TestEntry {
  return child.type === 'test' && child.concurrent;
}
