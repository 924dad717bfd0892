import type { WorkerSetup } from '@quipt/protocol';
import type { FileQueue } from './file-queue';

/** What holds for all the files of one run. */
export interface RunContext {
  setup: WorkerSetup;
  /** Ends the run early. Files that have not ended by then get no result. */
  signal: AbortSignal;
  /** No run will follow, so nothing needs to stay warm. */
  isLast?: boolean;
}

/** One way to run test files: Quipt's workers, a browser, or a custom runner. */
export interface Executor {
  /**
   * Takes files from the queue, at most `maxWorkers` at a time, and tells each what becomes of it.
   * Resolves when the queue is empty and all of them have ended, or soon after an abort.
   */
  run(queue: FileQueue, context: RunContext): Promise<void>;
  /** Tells of files that changed, appeared or went since the last run. */
  invalidate(paths: string[]): void;
  /** Whether its tests have used a file that is no module, such as a style sheet. */
  hasServed?(path: string): boolean;
  /** Lets go of all that it kept warm. */
  close(): Promise<void>;
}
