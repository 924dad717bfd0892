import type { ProjectConfig } from '@quipt/protocol';
import type { FileRun } from '@quipt/results/internal';

/** The files of a project that has a `maxWorkers` of its own. */
interface Share {
  limit: number;
  taken: FileRun[];
  /** Those whose turn came while the share was used up. */
  held: FileRun[];
}

function hasRoom(share: Share): boolean {
  share.taken = share.taken.filter((run) => !run.hasEnded);
  return share.taken.length < share.limit;
}

/** The files that wait for one executor, in the order in which they start. */
export class FileQueue {
  /** The files that turned out to be for another executor. */
  readonly others: FileRun[] = [];
  /** In reverse, so that taking the next file is cheap. */
  readonly #waiting: FileRun[];
  readonly #shares = new Map<ProjectConfig, Share>();

  /** @param belongs Asked when a file's turn comes, so that the first file waits for no other. */
  constructor(
    runs: FileRun[],
    private readonly belongs: (run: FileRun) => boolean = () => true,
  ) {
    this.#waiting = runs.toReversed();
  }

  /** How many files are left, at most. */
  get size(): number {
    let size = this.#waiting.length;
    for (const { held } of this.#shares.values()) size += held.length;
    return size;
  }

  /** The next file that may start. With none, but a `size`, ask again when a file has ended. */
  take(): FileRun | undefined {
    for (const share of this.#shares.values()) {
      const run = hasRoom(share) && share.held.shift();
      if (run && this.#admit(run)) return run;
    }
    for (let run; (run = this.#waiting.pop());) {
      if (!this.belongs(run)) this.others.push(run);
      else if (this.#admit(run)) return run;
    }
    return undefined;
  }

  /** All the files at once, for an executor that sees to the projects' shares itself. */
  takeAll(): FileRun[] {
    const all = this.#waiting.splice(0).reverse();
    for (const run of all) if (!this.belongs(run)) this.others.push(run);
    return all.filter((run) => this.belongs(run));
  }

  /** Takes back files that were never started. They come next. */
  putBack(runs: FileRun[]): void {
    for (const share of this.#shares.values()) {
      share.taken = share.taken.filter((run) => !runs.includes(run));
    }
    this.#waiting.push(...runs.toReversed());
  }

  /** Counts a file against its project's share, or holds it back. */
  #admit(run: FileRun): boolean {
    const { config } = run.file.context;
    if (config.maxWorkers === undefined) return true;
    const share = this.#shares.get(config) ?? { limit: config.maxWorkers, taken: [], held: [] };
    this.#shares.set(config, share);
    const isAdmitted = hasRoom(share);
    (isAdmitted ? share.taken : share.held).push(run);
    return isAdmitted;
  }
}
