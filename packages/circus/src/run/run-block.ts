import type { Session } from '../session';
import { hooksOf } from '../tree';
import type { DescribeBlock, TestEntry } from '../types/state';
import { runConcurrently } from './concurrent';
import { attemptBlock, retryTest } from './retry';
import { runHook } from './run-hook';
import { runTest } from './run-test';
import { needsBlockHooks } from './selection';
import { passMicrotasks, TURNS } from './microtasks';

/**
 * Runs a block and everything in it.
 *
 * @param retriesTests False inside a block that is retried as a whole.
 */
export function runBlock(session: Session, block: DescribeBlock, retriesTests = true) {
  const policy = session.blockRetries.get(block);
  if (!policy) return runOnce(session, block, retriesTests);
  return attemptBlock(session, block, policy, () => runOnce(session, block, false));
}

async function runOnce(session: Session, describeBlock: DescribeBlock, retriesTests: boolean) {
  await passMicrotasks(TURNS.aroundBlock);
  await session.dispatch({ name: 'run_describe_start', describeBlock });
  const withHooks = needsBlockHooks(session, describeBlock);
  if (withHooks)
    for (const hook of hooksOf(describeBlock, 'beforeAll')) await runHook(session, hook);
  await runChildren(session, describeBlock, retriesTests);
  await passMicrotasks(TURNS.aroundBlock);
  if (withHooks)
    for (const hook of hooksOf(describeBlock, 'afterAll')) await runHook(session, hook);
  await session.dispatch({ name: 'run_describe_finish', describeBlock });
}

async function runChildren(
  session: Session,
  describeBlock: DescribeBlock,
  retriesTests: boolean,
): Promise<void> {
  const policy = session.testRetries;
  const toRetry: TestEntry[] = [];
  const runAndRetry = async (test: TestEntry) => {
    const failedInBeforeAll = test.errors.length > 0;
    await runTest(session, test);
    if (failedInBeforeAll || test.errors.length === 0) return;
    if (policy.retryImmediately) await retryTest(session, test, policy);
    else toRetry.push(test);
  };
  const run =
    retriesTests && policy.times > 0 ? runAndRetry : (test: TestEntry) => runTest(session, test);

  // A block's concurrent tests all start at the place of the first.
  const tests = describeBlock.children.filter(isConcurrent);
  for (const child of describeBlock.children) {
    if (child === tests[0]) {
      await passMicrotasks(TURNS.beforeTest);
      await session.dispatch({ name: 'concurrent_tests_start', describeBlock, tests });
      await runConcurrently(tests, session.state.maxConcurrency, run);
      await session.dispatch({ name: 'concurrent_tests_end', describeBlock, tests });
    } else if (child.type === 'describeBlock') {
      await runBlock(session, child, retriesTests);
    } else if (!child.concurrent) {
      await run(child);
    }
  }
  for (const test of toRetry) await retryTest(session, test, policy);
}

function isConcurrent(child: DescribeBlock | TestEntry): child is TestEntry {
  return child.type === 'test' && child.concurrent;
}
