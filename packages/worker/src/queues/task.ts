import type { CHILD_MESSAGE_CALL } from '../wire/messages';

/** A call that waits for a worker, in jest-worker's shape. */
export interface QueueChildMessage {
  request: [type: typeof CHILD_MESSAGE_CALL, isProcessed: boolean, method: string, args: unknown[]];
  onStart: (worker: { getWorkerId(): number }) => void;
  /** `error` is `null` if the call succeeded. */
  onEnd: (error: unknown, result?: unknown) => void;
  onCustomMessage: (message: unknown) => void;
}

/** Decides the order of waiting calls. Workers are numbered from 0 here. */
export interface TaskQueue {
  /** With a `workerId`, only that worker may be given the task. */
  enqueue(task: QueueChildMessage, workerId?: number): void;
  /** The next task for a worker, be it its own or anyone's. */
  dequeue(workerId: number): QueueChildMessage | null;
}
