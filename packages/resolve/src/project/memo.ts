import { dirname } from 'node:path';
import type { Tracked } from '../lookup/tracker';

type Results = Map<string, Tracked<string>>;

interface Tables {
  byDirectory: Map<string, Results>;
  /** The same results, so that a repeated question costs no path arithmetic. */
  byFile: Map<string, Results>;
}

/** Resolved specifiers, shared by the files of a folder. */
export class Memo {
  #byIdentity = new WeakMap<readonly string[], Tables>();
  readonly #byContent = new Map<string, Tables>();

  /** The results so far, by specifier, for a file under the given conditions. */
  of(conditions: readonly string[], file: string): Results {
    const { byDirectory, byFile } = this.#byIdentity.get(conditions) ?? this.#tables(conditions);
    let results = byFile.get(file);
    if (results) return results;
    const dir = dirname(file);
    results = byDirectory.get(dir) ?? new Map<string, Tracked<string>>();
    byDirectory.set(dir, results);
    byFile.set(file, results);
    return results;
  }

  clear(): void {
    this.#byIdentity = new WeakMap();
    this.#byContent.clear();
  }

  /** Each test file's environment may bring its own array of the same conditions. */
  #tables(conditions: readonly string[]): Tables {
    const key = conditions.join();
    const tables = this.#byContent.get(key) ?? { byDirectory: new Map(), byFile: new Map() };
    this.#byContent.set(key, tables);
    this.#byIdentity.set(conditions, tables);
    return tables;
  }
}
