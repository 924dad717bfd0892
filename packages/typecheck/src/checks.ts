import { availableParallelism } from 'node:os';
import { stripVTControlCharacters } from 'node:util';
import { CheckerProcess } from './checker-process';
import { recallFindings } from './record';
import type { Findings, Request } from './request';

/** Each holds a whole program in memory, and the tests need cores too. */
const MOST_PROCESSES = 4;

function forTerminal({ checked, messages }: Findings): Findings {
  const { FORCE_COLOR, NO_COLOR } = process.env;
  const isColored =
    FORCE_COLOR === undefined ? process.stderr.isTTY && !NO_COLOR : FORCE_COLOR !== '0';
  const show = isColored ? String : stripVTControlCharacters;
  const shown = Object.entries(messages).map(([path, text]) => [path, show(text)] as const);
  return { checked, messages: Object.fromEntries(shown) };
}

/** Answers requests from the last run's findings, or else in a few processes that projects share. */
export class Checks {
  readonly #processes: CheckerProcess[] = [];
  #started = 0;
  #isStopped = false;

  async find(request: Request): Promise<Findings> {
    if (this.#isStopped) throw new Error('The run was stopped.');
    return forTerminal(recallFindings(request) ?? (await this.#nextProcess().ask(request)));
  }

  stop(): void {
    this.#isStopped = true;
    for (const each of this.#processes) each.stop();
  }

  #nextProcess(): CheckerProcess {
    const count = Math.min(Math.ceil(availableParallelism() / 2), MOST_PROCESSES);
    return (this.#processes[this.#started++ % count] ??= new CheckerProcess());
  }
}
