import { WorkerProcess } from './workers/worker-process';

/**
 * Starts a worker that boots while the config is read. Pass it to `createSession`, or kill it.
 * This is an entry of its own, so that nothing else has to load first.
 */
export const startSpareWorker = (): WorkerProcess => new WorkerProcess(1);
