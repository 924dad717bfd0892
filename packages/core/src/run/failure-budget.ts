import type { FileRun } from '@quipt/results/internal';

/** With `bailTests`, how many more tests may fail. Each file is told as it starts. */
export class FailureBudget {
  readonly #spent = new AbortController();

  constructor(
    private left: number,
    private readonly runs: FileRun[],
  ) {
    this.spend(0);
  }

  /** Aborts at once when none is left: a file that skipped all its tests would look like a pass. */
  get signal(): AbortSignal {
    return this.#spent.signal;
  }

  spend(failures: number): void {
    this.left -= failures;
    if (this.left <= 0) this.#spent.abort();
    else for (const { job } of this.runs) job.maxFailures = this.left;
  }
}
