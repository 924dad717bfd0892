import type { TestFile } from '@quipt/protocol';
import type { FileRun } from '@quipt/results/internal';
import type { Executor, RunContext } from './executor';
import { FileQueue } from './file-queue';

/** Runs each file on its executor. Executors take turns, so each may use all of `maxWorkers`. */
export async function dispatch(
  runs: FileRun[],
  executorOf: (file: TestFile) => Executor,
  context: RunContext,
): Promise<void> {
  const chosen = new Map<FileRun, Executor>();
  function choose(run: FileRun): Executor {
    const executor = chosen.get(run) ?? executorOf(run.file);
    chosen.set(run, executor);
    return executor;
  }
  for (let left = runs; left[0] && !context.signal.aborted;) {
    const executor = choose(left[0]);
    const queue = new FileQueue(left, (run) => choose(run) === executor);
    await executor.run(queue, context);
    left = queue.others;
  }
}
