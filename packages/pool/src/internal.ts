export { NodeWorkers } from './node-workers';
export { Pool } from './pool';
export type { WorkerExit, WorkerHandle, WorkerListener, WorkerSource } from './worker-handle';
export { WorkerProcess } from './worker-process';
