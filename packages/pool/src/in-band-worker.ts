import type { Command, WorkerEntry } from '@quipt/protocol';
import { workerEntryPath, type WorkerHandle, type WorkerListener } from './worker-handle';

const stalls = (): typeof import('@quipt/stalls/internal') =>
  require('@quipt/stalls/internal') as typeof import('@quipt/stalls/internal');

const LOOK_FOR = 'Look for an endless loop, or for promises that never let a timer run.';
const WAITS_ON = `${LOOK_FOR} --runInBand waits on; without it, the test is stopped.`;
const ENDS = `${LOOK_FOR} It runs in the main process, to see the globals that globalSetup left, so the run ends here. --hangFactor=0 waits.`;

/** Runs test files in the host's own process, where one that blocks can be named but not stopped. */
export class InBandWorker implements WorkerHandle {
  listener: WorkerListener | undefined;
  readonly isInBand = true;
  readonly #stalls = stalls();
  readonly #alarm = new this.#stalls.Alarm();
  readonly #worker: ReturnType<WorkerEntry['createWorker']>;
  #queue = Promise.resolve();

  /** @param options `endsOnHang` ends the whole process for a file that blocks. */
  constructor(private readonly options: { endsOnHang: boolean }) {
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

  watchItself(limit: number, place: string): void {
    const { endsOnHang } = this.options;
    const message = `A test file has been blocked for ${limit / 1000} s ${place}.`;
    this.#alarm.set(limit, `${message}\n${endsOnHang ? ENDS : WAITS_ON}`, endsOnHang);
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
