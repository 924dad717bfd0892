import type { Command, WorkerEvent, WorkerSetup } from '@quipt/protocol';
import type { FileRun } from '@quipt/results/internal';
import { explainExit, explainHang } from './explain-exit';
import { allowance, Watchdog } from './watchdog';
import type { WorkerHandle, WorkerExit } from './worker-handle';

/** Ctrl-C reaches workers and host at once; this lets the host hear of it first. */
const INTERRUPT_RACE_MS = 100;
const START_ATTEMPTS = 3;

export interface LaneOwner {
  readonly setup: WorkerSetup;
  /** 0 where workers are never stopped. */
  readonly hangFactor: number;
  startWorker(id: number): WorkerHandle;
  /** Takes back files that the lane was given but never started. */
  requeue(runs: FileRun[]): void;
  /** The lane has room for another file. */
  onRoom(): void;
}

/** One place in the pool: a worker, replaced whenever it dies, and the files given to it. */
export class Lane {
  /** The file that runs, then those that wait in the worker. */
  readonly runs: FileRun[] = [];
  /** How long the last file took, in milliseconds. */
  lastDuration = Infinity;
  readonly #watchdog = new Watchdog((limit) => this.#onHang(limit));
  #worker: WorkerHandle | undefined;
  #setup: WorkerSetup | undefined;
  #hungAfter: number | undefined;
  #limit = Infinity;
  #failedStarts = 0;
  #exits: Promise<unknown> | undefined;

  constructor(
    readonly id: number,
    private readonly owner: LaneOwner,
  ) {}

  get isInBand(): boolean {
    return this.#worker?.isInBand === true;
  }

  assign(run: FileRun): void {
    // Between runs, a global set-up or a custom runner may have set variables.
    if (this.#setup !== this.owner.setup && this.#worker?.isOutdated) void this.stop();
    const worker = (this.#worker ??= this.#start());
    if (this.#setup !== this.owner.setup) {
      this.#setup = this.owner.setup;
      worker.send({ type: 'setup', setup: this.#setup });
    }
    if (this.runs.push(run) === 1) this.#expectStart();
    worker.send({ type: 'run', job: run.job });
  }

  tell(command: Command): void {
    this.#worker?.send(command);
  }

  /** Kills the worker if it is busy. Its files end without a result. */
  abandon(): void {
    if (this.runs.splice(0).length > 0) this.#detach()?.kill();
  }

  /** Lets the worker exit, and waits for it and for those before it. Another may start later. */
  async stop(): Promise<void> {
    const grace = this.owner.setup.globalConfig.workerGracefulExitTimeout;
    await (this.#exits = Promise.all([this.#exits, this.#detach()?.stop(grace)]));
  }

  #start(): WorkerHandle {
    const worker = this.owner.startWorker(this.id);
    worker.listener = {
      onEvent: (event) => this.#onEvent(event),
      onExit: (exit) => {
        const isInterrupt = exit.signal === 'SIGINT' || exit.signal === 'SIGTERM';
        const handle = (): unknown => this.#worker === worker && this.#onExit(exit);
        if (isInterrupt) setTimeout(handle, INTERRUPT_RACE_MS);
        else handle();
      },
    };
    return worker;
  }

  #detach(): WorkerHandle | undefined {
    const worker = this.#worker;
    if (worker) worker.listener = undefined;
    this.#watchdog.stop();
    this.#worker = this.#setup = this.#hungAfter = undefined;
    return worker;
  }

  #expectStart(): void {
    this.#onEvent({ type: 'progress', timeout: 0, activity: 'environment' });
  }

  #onEvent(event: WorkerEvent): void {
    const run = this.runs[0];
    if (!run || this.#hungAfter !== undefined) return;
    run.accept(event, this.id);
    if (event.type === 'file-end') this.#onFileEnd(run, event.outcome.retire);
    else this.#watch(run, event);
  }

  #watch(run: FileRun, event: WorkerEvent): void {
    const { hangFactor } = this.owner;
    // Console output is no sign of progress: an endless loop may log.
    if (hangFactor === 0 || event.type === 'console') return;
    if (event.type === 'progress') {
      this.#limit = allowance(hangFactor, event.timeout, event.activity);
    }
    if (!this.isInBand) this.#watchdog.feed(this.#limit);
    else this.#worker?.watchItself?.(this.#limit, `${run.place} (${run.file.path})`);
  }

  #onFileEnd(run: FileRun, retire: boolean): void {
    this.runs.shift();
    this.lastDuration = run.duration;
    this.#failedStarts = 0;
    if (retire && !this.isInBand) {
      // The worker runs none of the files that wait in it.
      this.owner.requeue(this.runs.splice(0));
      void this.stop();
    } else if (this.runs.length === 0) {
      this.#watchdog.stop();
    } else {
      this.#expectStart();
    }
    this.owner.onRoom();
  }

  #onHang(limit: number): void {
    this.#hungAfter = limit;
    this.#worker?.kill();
  }

  #onExit(exit: WorkerExit): void {
    const hungAfter = this.#hungAfter;
    this.#detach();
    const [run, ...waiting] = this.runs.splice(0);
    if (run?.hasStarted || (run && ++this.#failedStarts >= START_ATTEMPTS)) {
      const explain = (place: string): string =>
        hungAfter === undefined ? explainExit(place, exit) : explainHang(place, hungAfter);
      run.crash(explain, this.id);
    } else if (run) {
      waiting.unshift(run);
    }
    this.owner.requeue(waiting);
    this.owner.onRoom();
  }
}
