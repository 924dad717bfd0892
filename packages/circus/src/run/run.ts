import type { Session } from '../session';
import type { RunResult } from '../types/circus';
import type { DescribeBlock } from '../types/state';
import { announce } from './announce';
import type { Steps } from './driver';
import { runBlock } from './run-block';
import { createShuffle } from './shuffle';
import type { Shuffle } from './shuffle';

/** Runs everything that has been declared. */
export async function run(session: Session): Promise<RunResult> {
  const { state } = session;
  state.hasStarted = true;
  state.testTimeout = session.timeout || state.testTimeout;
  if (state.randomize) shuffleTree(state.rootDescribeBlock, createShuffle(state.seed));
  await session.driver.run(runRoot(session, state.rootDescribeBlock));
  return { unhandledErrors: session.state.unhandledErrors };
}

function* runRoot(session: Session, root: DescribeBlock): Steps {
  yield announce(session, { name: 'run_start' });
  yield runBlock(session, root);
  yield announce(session, { name: 'run_finish' });
}

function shuffleTree(block: DescribeBlock, shuffle: Shuffle): void {
  shuffle(block.children);
  for (const child of block.children) if (child.type !== 'test') shuffleTree(child, shuffle);
}
