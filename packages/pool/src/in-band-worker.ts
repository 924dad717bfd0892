import type { Command, WorkerEntry } from '@quipt/protocol';
import { workerEntryPath, type WorkerHandle, type WorkerListener } from './worker-handle';

const stalls = (): typeof import('@quipt/stalls/internal') =>
  require('@quipt/stalls/internal') as typeof import('@quipt/stalls/internal');

/** Ending the process loses the rest of the run, so a short limit counts as this, in milliseconds. */
const LEAST_LIMIT = 5000;

const ADVICE =
  'Look for an endless loop, or for promises that never let a timer run. The file runs in the ' +
  'main process, so the run ends here. If the code is only slow, raise its timeout or ' +
  '--hangFactor; --hangFactor=0 waits for ever.';

/** Runs test files in the host's own process, where one that blocks can only end the whole run. */
export class InBandWorker implements WorkerHandle {
  listener: WorkerListener | undefined;
  readonly isInBand = true;
  readonly #stalls = stalls();
  readonly #alarm = new this.#stalls.Alarm();
  readonly #worker: ReturnType<WorkerEntry['createWorker']>;
  #queue = Promise.resolve();

  constructor() {
    process.env.JEST_WORKER_ID = process.env.QUIPT_WORKER_ID = '1';
    this.#worker = (require(workerEntryPath()) as WorkerEntry).createWorker({
      emit: (event) => {
        if (event.type === 'file-end') this.#alarm.clear();
        this.listener?.onEvent(event);
      },
      flush: () => undefined,
    });
  }

  send(command: Command): void {
    this.#queue = this.#queue.then(async () => {
      const forget = this.#stalls.onStall(() => this.#giveUp());
      await this.#worker.handle(command).finally(forget);
    });
  }

  watchItself(allowance: number, place: string): void {
    const limit = Math.max(allowance, LEAST_LIMIT);
    this.#alarm.set(
      limit,
      `A test file was blocked for ${limit / 1000} s ${place}.\n${ADVICE}`,
      true,
    );
  }

  async stop(): Promise<void> {
    await this.#queue;
    this.#worker.close();
    this.#alarm.close();
  }

  kill(): void {
    this.#alarm.close();
  }

  #giveUp(): void {
    this.#worker.close();
    this.#alarm.close();
    const explain = (place: string): string =>
      `The test file waits for a promise that nothing is left to settle, ${place}.`;
    this.listener?.onExit({ code: null, signal: null, stderr: '', explain });
  }
}
