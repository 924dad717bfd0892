import type { Session } from '../session';
import type { RunResult } from '../types/circus';
import type { DescribeBlock } from '../types/state';
import { runBlock } from './run-block';
import { createShuffle } from './shuffle';
import type { Shuffle } from './shuffle';
import { passMicrotasks, TURNS } from './microtasks';

/** Runs everything that has been declared. */
export async function run(session: Session): Promise<RunResult> {
  const { state } = session;
  state.hasStarted = true;
  state.testTimeout = session.timeout || state.testTimeout;
  if (state.randomize) shuffleTree(state.rootDescribeBlock, createShuffle(state.seed));
  await session.dispatch({ name: 'run_start' });
  await passMicrotasks(TURNS.aroundBlock);
  await runBlock(session, state.rootDescribeBlock);
  await session.dispatch({ name: 'run_finish' });
  return { unhandledErrors: session.state.unhandledErrors };
}

function shuffleTree(block: DescribeBlock, shuffle: Shuffle): void {
  shuffle(block.children);
  for (const child of block.children) if (child.type !== 'test') shuffleTree(child, shuffle);
}
