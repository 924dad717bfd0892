import type { ProjectConfig } from '@quipt/protocol';
import { Checks } from './checks';
import { checkedEntries } from './entries';

/** The type checks of one run. Projects share a few processes, however many of them there are. */
export class TypeChecker {
  #checks = new Checks();

  /**
   * Checks the types of these test files and of all that they load, with the project's own
   * TypeScript. If nothing has changed since last time, no process is needed. Gives, by source
   * file, the message that ts-jest would fail with, and rejects if no check was possible.
   */
  async check(config: ProjectConfig, testFiles: string[]): Promise<Map<string, string>> {
    const entries = checkedEntries(config).filter(({ warnsOnly }) => !warnsOnly);
    if (entries.length === 0) return new Map();
    const request = { config, entries, testFiles, hostModules: [], loadedFiles: [] };
    return new Map(Object.entries((await this.#checks.find(request)).messages));
  }

  stop(): void {
    this.#checks.stop();
    this.#checks = new Checks();
  }
}
