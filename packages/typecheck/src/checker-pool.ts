import { availableParallelism } from 'node:os';
import { CheckerProcess } from './checker-process';
import type { Findings, Request } from './request';

/** Each holds a whole program in memory, and the tests need cores too. */
const MOST_PROCESSES = 4;

/** The few processes in which projects take turns to be checked. */
export class CheckerPool {
  readonly #processes: CheckerProcess[] = [];
  #asked = 0;

  /** @param staysWarm Idle processes wait for another run, with the compiler and what it has parsed. */
  constructor(private readonly staysWarm = false) {}

  ask(request: Request): Promise<Findings> {
    const count = Math.min(Math.ceil(availableParallelism() / 2), MOST_PROCESSES);
    const place = this.#asked++ % count;
    return (this.#processes[place] ??= new CheckerProcess(this.staysWarm)).ask(request);
  }

  /** Ends the checks that are under way. */
  cancel(): void {
    this.#asked = 0;
    for (const each of this.#processes) if (each.isBusy) each.stop();
  }

  close(): void {
    for (const each of this.#processes) each.stop();
  }
}
