import type { WorkerSetup } from '@quipt/protocol';
import type { FileRun } from '@quipt/results/internal';
import type { Executor, FileQueue, RunContext } from '@quipt/scheduler/internal';
import { Lane, type LaneOwner } from './lane';
import type { WorkerHandle, WorkerSource } from './worker-handle';

/** A worker gets a file in advance only while those before it take less than this, in milliseconds. */
const AHEAD_MS = 50;
const MOST_FILES_HELD = 8;
/** After an abort, how long a busy worker gets to finish its file, and so to stay warm. */
const ABORT_GRACE_MS = 100;

const isDebugged = (): boolean =>
  process.env.VSCODE_INSPECTOR_OPTIONS !== undefined ||
  /--inspect/.test(`${process.execArgv.join(' ')} ${process.env.NODE_OPTIONS}`);

/** Hands files to workers. The workers stay warm from one `run` to the next. */
export class Pool implements Executor, LaneOwner {
  setup!: WorkerSetup;
  hangFactor = 0;
  readonly #lanes: Lane[] = [];
  /** Absent between runs, and after an abort. */
  #queue: FileQueue | undefined;
  #size = 0;
  #isLast = false;
  #onIdle: (() => void) | undefined;

  constructor(private readonly source: WorkerSource) {}

  /** Whether workers may hold modules from an earlier run. */
  get isWarm(): boolean {
    return this.#lanes.length > 0;
  }

  async run(queue: FileQueue, { setup, signal, isLast = false }: RunContext): Promise<void> {
    if (signal.aborted) return;
    const { hangFactor, maxWorkers, runInBand } = setup.globalConfig;
    this.setup = setup;
    this.hangFactor = isDebugged() ? 0 : hangFactor;
    this.#queue = queue;
    this.#size = runInBand ? 1 : Math.min(maxWorkers, queue.size);
    this.#isLast = isLast;
    while (this.#lanes.length < this.#size)
      this.#lanes.push(new Lane(this.#lanes.length + 1, this));

    let timer: NodeJS.Timeout | undefined;
    const abort = (): void => {
      this.#queue = undefined;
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
    this.#queue = undefined;
  }

  invalidate(paths: string[]): void {
    for (const lane of this.#lanes) lane.tell({ type: 'invalidate', paths });
  }

  async close(): Promise<void> {
    await Promise.all(this.#lanes.splice(0).map((lane) => lane.stop()));
    await this.source.close?.();
  }

  startWorker(id: number): WorkerHandle {
    return this.source.start(id, this.setup);
  }

  requeue(runs: FileRun[]): void {
    this.#queue?.putBack(runs);
  }

  onRoom(): void {
    const lanes = this.#lanes.slice(0, this.#size);
    for (const lane of lanes) if (lane.runs.length === 0) this.#feed(lane);
    for (const lane of lanes) while (this.#mayQueueAhead(lane) && this.#feed(lane));
    if (lanes.every((lane) => lane.runs.length === 0)) this.#onIdle?.();
  }

  /** Says whether there was a file to give. */
  #feed(lane: Lane): boolean {
    const run = this.#queue?.take();
    if (run) lane.assign(run);
    // A worker that is needed no more saves its caches and exits while the others work.
    const isDone = this.#isLast && !this.#queue?.size && lane.runs.length === 0;
    if (isDone && !lane.isInBand) void lane.stop();
    return run !== undefined;
  }

  /** Saves round trips, unless a file could be stuck behind a slow one or a bail. */
  #mayQueueAhead({ runs, lastDuration, isInBand }: Lane): boolean {
    // A file that has never run is taken to be like the last, but only one may depend on that guess.
    const guess = runs.length === 1 ? lastDuration : Infinity;
    return (
      runs.length > 0 &&
      runs.length < MOST_FILES_HELD &&
      runs.reduce((sum, { file }) => sum + (file.duration ?? guess), 0) < AHEAD_MS &&
      (this.#queue?.size ?? 0) > this.#size * runs.length &&
      this.setup.globalConfig.bail === 0 &&
      !this.setup.globalConfig.bailTests &&
      !isInBand
    );
  }
}
