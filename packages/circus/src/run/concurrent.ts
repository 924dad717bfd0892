import type { Session } from '../session';
import type { TestEntry } from '../types/state';

/** Runs tests side by side, at most `maxConcurrency` at once, each aware of which one it is. */
export async function runConcurrently(
  session: Session,
  tests: TestEntry[],
  run: (test: TestEntry) => Promise<void>,
): Promise<void> {
  const { AsyncLocalStorage } = require('node:async_hooks') as typeof import('node:async_hooks');
  const storage = new AsyncLocalStorage<TestEntry>();
  const queue = tests.values();
  const takeTurns = async () => {
    for (const test of queue) await storage.run(test, run, test);
  };
  const lanes = Math.min(tests.length, session.state.maxConcurrency || Infinity);

  session.concurrentTest = storage;
  try {
    await Promise.all(Array.from({ length: Math.max(lanes, 1) }, takeTurns));
  } finally {
    session.concurrentTest = undefined;
    storage.disable();
  }
}
