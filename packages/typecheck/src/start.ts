import { availableParallelism } from 'node:os';
import { stripVTControlCharacters } from 'node:util';
import type { ProjectConfig } from '@quipt/protocol';
import { CheckerProcess } from './checker-process';
import { recallResult } from './record';
import { checkedEntries, type TypeErrors } from './request';

/** Each holds a whole program in memory, and the tests need cores too. */
const MOST_PROCESSES = 4;

/** Whether we stand in for a `ts-jest` that would report type errors. */
export function needsTypecheck(config: ProjectConfig): boolean {
  try {
    return checkedEntries(config).length > 0;
  } catch {
    // A tsconfig that cannot be read fails each file as it is transformed.
    return false;
  }
}

function toResult(errors: TypeErrors): Map<string, string> {
  const { FORCE_COLOR, NO_COLOR } = process.env;
  const isColored =
    FORCE_COLOR === undefined ? process.stderr.isTTY && !NO_COLOR : FORCE_COLOR !== '0';
  const show = isColored ? String : stripVTControlCharacters;
  return new Map(Object.entries(errors).map(([path, message]) => [path, show(message)]));
}

/** The type checks of one run. Projects share a few processes, however many of them there are. */
export class TypeChecker {
  readonly #processes: CheckerProcess[] = [];
  #started = 0;

  /**
   * Checks the types of these test files and of all that they load, with the project's own
   * TypeScript. If nothing has changed since last time, no process is needed. Gives, by source
   * file, the message that ts-jest would fail with, and rejects if no check was possible.
   */
  async check(config: ProjectConfig, testFiles: string[]): Promise<Map<string, string>> {
    const request = { config, entries: checkedEntries(config), testFiles };
    const known = request.entries.length > 0 ? recallResult(request) : {};
    return toResult(known ?? (await this.#nextProcess().ask(request)));
  }

  stop(): void {
    for (const each of this.#processes) each.stop();
  }

  #nextProcess(): CheckerProcess {
    const count = Math.min(Math.ceil(availableParallelism() / 2), MOST_PROCESSES);
    return (this.#processes[this.#started++ % count] ??= new CheckerProcess());
  }
}
