import type { WorkerSetup } from '@quipt/protocol';
import type { FileRun } from '../results/file-run';
import { InBandWorker } from './in-band-worker';
import { Lane, type LaneOwner } from './lane';
import type { Worker } from './worker';
import { WorkerProcess } from './worker-process';

/** A worker gets its next file in advance only while files are this quick, in milliseconds. */
const QUICK_FILE_MS = 50;
/** After an abort, how long a busy worker gets to finish its file, and so to stay warm. */
const ABORT_GRACE_MS = 100;

const isDebugged = (): boolean =>
  process.env.VSCODE_INSPECTOR_OPTIONS !== undefined ||
  /--inspect/.test(`${process.execArgv.join(' ')} ${process.env.NODE_OPTIONS}`);

/** Hands files to workers. The workers stay warm from one `run` to the next. */
export class Pool implements LaneOwner {
  setup!: WorkerSetup;
  hangFactor = 0;
  readonly #lanes: Lane[] = [];
  /** In reverse, so that taking the next file is cheap. */
  #queue: FileRun[] = [];
  #size = 0;
  #isAborted = false;
  #isLast = false;
  #onIdle: (() => void) | undefined;

  /** @param spare A worker that was started before the config was known. */
  constructor(private spare?: WorkerProcess) {}

  /** Whether workers may hold modules from an earlier run. */
  get isWarm(): boolean {
    return this.#lanes.length > 0;
  }

  /**
   * Resolves when every file has ended, or soon after an abort.
   *
   * @param isLast No run will follow, so a worker can save its caches and exit while others work.
   */
  async run(
    runs: FileRun[],
    setup: WorkerSetup,
    signal: AbortSignal,
    isLast = false,
  ): Promise<void> {
    if (signal.aborted) return;
    const { hangFactor, maxWorkers, runInBand } = setup.globalConfig;
    this.setup = setup;
    this.hangFactor = runInBand || isDebugged() ? 0 : hangFactor;
    this.#queue = runs.toReversed();
    this.#size = runInBand ? 1 : Math.min(maxWorkers, runs.length);
    this.#isAborted = false;
    this.#isLast = isLast && !runInBand;
    while (this.#lanes.length < this.#size)
      this.#lanes.push(new Lane(this.#lanes.length + 1, this));

    let timer: NodeJS.Timeout | undefined;
    const abort = (): void => {
      this.#isAborted = true;
      this.#queue = [];
      timer = setTimeout(() => {
        for (const lane of this.#lanes) lane.abandon();
        this.onRoom();
      }, ABORT_GRACE_MS);
    };
    signal.addEventListener('abort', abort);
    await new Promise<void>((resolve) => {
      this.#onIdle = resolve;
      this.onRoom();
    });
    signal.removeEventListener('abort', abort);
    clearTimeout(timer);
  }

  invalidate(paths: string[]): void {
    for (const lane of this.#lanes) lane.tell({ type: 'invalidate', paths });
  }

  async close(): Promise<void> {
    this.#takeSpare()?.kill();
    await Promise.all(this.#lanes.splice(0).map((lane) => lane.stop()));
  }

  startWorker(id: number): Worker {
    const { runInBand } = this.setup.globalConfig;
    const spare = id === 1 ? this.#takeSpare() : undefined;
    if (spare?.isAlive && !spare.isOutdated && !runInBand) return spare;
    spare?.kill();
    return runInBand ? new InBandWorker() : new WorkerProcess(id);
  }

  requeue(runs: FileRun[]): void {
    if (!this.#isAborted) this.#queue.push(...runs.toReversed());
  }

  onRoom(): void {
    const lanes = this.#lanes.slice(0, this.#size);
    for (const lane of lanes) if (lane.runs.length === 0) this.#feed(lane);
    for (const lane of lanes) if (this.#mayQueueAhead(lane)) this.#feed(lane);
    if (lanes.every((lane) => lane.runs.length === 0)) this.#onIdle?.();
  }

  #feed(lane: Lane): void {
    const run = this.#queue.pop();
    if (run) lane.assign(run);
    else if (this.#isLast) void lane.stop();
  }

  /** Saves the wait for a round trip, unless a file could be stuck behind a slow one or a bail. */
  #mayQueueAhead({ runs, lastDuration }: Lane): boolean {
    const { bail, runInBand } = this.setup.globalConfig;
    return (
      runs.length === 1 &&
      (runs[0]?.file.duration ?? lastDuration) < QUICK_FILE_MS &&
      this.#queue.length > this.#size &&
      bail === 0 &&
      !runInBand
    );
  }

  #takeSpare(): WorkerProcess | undefined {
    const { spare } = this;
    this.spare = undefined;
    return spare;
  }
}
