import type { Command, WorkerEntry } from '@quipt/protocol';
import { workerEntryPath, type WorkerHandle, type WorkerListener } from './worker-handle';

/** Runs test files in the host's own process, where nothing can stop them. */
export class InBandWorker implements WorkerHandle {
  listener: WorkerListener | undefined;
  readonly isInBand = true;
  readonly #worker: ReturnType<WorkerEntry['createWorker']>;
  #queue = Promise.resolve();

  constructor() {
    process.env.JEST_WORKER_ID = process.env.QUIPT_WORKER_ID = '1';
    this.#worker = (require(workerEntryPath()) as WorkerEntry).createWorker({
      emit: (event) => this.listener?.onEvent(event),
      flush: () => undefined,
    });
  }

  send(command: Command): void {
    this.#queue = this.#queue.then(() => this.#worker.handle(command));
  }

  async stop(): Promise<void> {
    await this.#queue;
    this.#worker.close();
  }

  kill(): void {
    this.listener?.onExit({ code: null, signal: null, stderr: '' });
  }
}
