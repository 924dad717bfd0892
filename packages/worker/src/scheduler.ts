import type { WorkerFarmOptions, WorkerPoolInterface } from './options';
import { FifoQueue } from './queues/fifo-queue';
import type { QueueChildMessage as Task, TaskQueue } from './queues/task';
import { CHILD_MESSAGE_CALL } from './wire/messages';

type Listener = (message: unknown) => void;

/** The promise of a call. */
export interface PromiseWithCustomMessage<T> extends Promise<T> {
  /** Listens to what the call sends by `messageParent`. Gives the function that stops listening. */
  UNSTABLE_onCustomMessage?: (listener: Listener) => () => void;
}

/** Decides which worker runs which call, and when. */
export class Scheduler {
  readonly #pool: WorkerPoolInterface;
  readonly #options: WorkerFarmOptions;
  readonly #queue: TaskQueue;
  readonly #busy: boolean[];
  /** A key's worker or, until the key's first call has one, the later calls that wait to follow. */
  readonly #bindings = new Map<string, number | Task[]>();
  /** The calls that no worker has yet, with their keys. */
  readonly #waiting = new Map<Task, string | null | undefined>();
  #turn = 0;

  constructor(pool: WorkerPoolInterface, numWorkers: number, options: WorkerFarmOptions) {
    this.#pool = pool;
    this.#options = options;
    this.#queue = options.taskQueue ?? new FifoQueue();
    this.#busy = new Array<boolean>(numWorkers).fill(false);
  }

  call(method: string, args: unknown[]): PromiseWithCustomMessage<unknown> {
    let listeners: Set<Listener> | undefined;
    const promise: PromiseWithCustomMessage<unknown> = new Promise((resolve, reject) => {
      const task: Task = {
        request: [CHILD_MESSAGE_CALL, false, method, args],
        onStart() {},
        // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- as it was thrown
        onEnd: (error, result) => (error == null ? resolve(result) : reject(error)),
        onCustomMessage: (message) => listeners?.forEach((listener) => listener(message)),
      };
      this.#submit(task, this.#options.computeWorkerKey?.(method, ...args));
    });
    promise.UNSTABLE_onCustomMessage = (listener) => {
      (listeners ??= new Set()).add(listener);
      return () => void listeners?.delete(listener);
    };
    return promise;
  }

  /** Rejects the calls that have not started. */
  cancelWaiting(): void {
    for (const { request, onEnd } of this.#waiting.keys()) {
      onEnd(new Error(`The farm was ended before "${request[2]}" could start.`));
    }
    this.#waiting.clear();
  }

  #submit(task: Task, key: string | null | undefined): void {
    const binding = key ? this.#bindings.get(key) : undefined;
    if (Array.isArray(binding)) binding.push(task);
    else this.#queue.enqueue(task, binding);
    this.#waiting.set(task, key);
    if (typeof binding === 'number') return this.#feed(binding);
    if (binding) return;
    if (key) this.#bindings.set(key, []);
    const count = this.#busy.length;
    const first = this.#options.workerSchedulingPolicy === 'in-order' ? 0 : this.#turn++;
    for (let step = 0; step < count && this.#waiting.has(task); step++) {
      this.#feed((first + step) % count);
    }
  }

  /** Gives an idle worker its next call. */
  #feed(workerId: number): void {
    if (this.#busy[workerId] || this.#waiting.size === 0) return;
    const task = this.#queue.dequeue(workerId);
    if (!task) return;
    this.#busy[workerId] = task.request[1] = true;
    const key = this.#waiting.get(task);
    this.#waiting.delete(task);
    if (key) this.#bind(key, workerId);
    const onEnd: Task['onEnd'] = (error, result) => {
      task.onEnd(error, result);
      this.#busy[workerId] = false;
      this.#feed(workerId);
    };
    this.#pool.send(workerId, task.request, task.onStart, onEnd, task.onCustomMessage);
  }

  #bind(key: string, workerId: number): void {
    const followers = this.#bindings.get(key);
    this.#bindings.set(key, workerId);
    if (!Array.isArray(followers)) return;
    for (const task of followers) {
      try {
        this.#queue.enqueue(task, workerId);
      } catch (error) {
        // A priority callback threw.
        this.#waiting.delete(task);
        task.onEnd(error);
      }
    }
  }
}
