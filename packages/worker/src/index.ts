export { childExecArgv } from '@quipt/supervisor/internal';
export { messageParent } from './message-parent';
export type { WorkerFarmOptions, WorkerPoolInterface, WorkerPoolOptions } from './options';
export { FifoQueue } from './queues/fifo-queue';
export { PriorityQueue } from './queues/priority-queue';
export type { QueueChildMessage, TaskQueue } from './queues/task';
export type { PromiseWithCustomMessage } from './scheduler';
export { CHILD_MESSAGE_CALL, CHILD_MESSAGE_END, CHILD_MESSAGE_INITIALIZE } from './wire/messages';
export { Worker, type JestWorkerFarm } from './worker';
