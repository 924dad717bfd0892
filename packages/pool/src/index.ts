import { launchWorker } from './internal-launch';
import { WorkerProcess } from './worker-process';

/**
 * Starts a worker that boots while the config is read. Pass it to `createSession`, or kill it.
 * This entry holds no more, so that nothing else has to load first.
 */
export const startSpareWorker = (): WorkerProcess => new WorkerProcess(launchWorker(1));
