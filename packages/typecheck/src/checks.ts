import { stripVTControlCharacters } from 'node:util';
import { CheckerPool } from './checker-pool';
import { recallFindings } from './record';
import type { Findings, Request } from './request';

function forTerminal({ checked, messages }: Findings): Findings {
  const { FORCE_COLOR, NO_COLOR } = process.env;
  const isColored =
    FORCE_COLOR === undefined ? process.stderr.isTTY && !NO_COLOR : FORCE_COLOR !== '0';
  const show = isColored ? String : stripVTControlCharacters;
  const shown = Object.entries(messages).map(([path, text]) => [path, show(text)] as const);
  return { checked, messages: Object.fromEntries(shown) };
}

/** Answers the requests of one run, from the last run's findings where they still hold. */
export class Checks {
  #isStopped = false;

  constructor(private readonly pool = new CheckerPool()) {}

  async find(request: Request): Promise<Findings> {
    if (this.#isStopped) throw new Error('The run was stopped.');
    return forTerminal(recallFindings(request) ?? (await this.pool.ask(request)));
  }

  stop(): void {
    this.#isStopped = true;
    this.pool.cancel();
  }
}
