import { dirname } from 'node:path';
import type { Results, SavedResults } from './saved-results';

interface Tables {
  conditions: string;
  byDirectory: Map<string, Results>;
  /** The same results, so that a repeated question costs no path arithmetic. */
  byFile: Map<string, Results>;
}

const keyOf = ({ conditions }: Tables, dir: string): string => `${conditions}\0${dir}`;

/** Resolved specifiers, shared by the files of a folder. */
export class Memo {
  #byIdentity = new WeakMap<readonly string[], Tables>();
  readonly #byContent = new Map<string, Tables>();

  constructor(private readonly saved?: SavedResults) {}

  /** The results so far, by specifier, for a file under the given conditions. */
  of(conditions: readonly string[], file: string): Results {
    const tables = this.#byIdentity.get(conditions) ?? this.#tables(conditions);
    const { byDirectory, byFile } = tables;
    let results = byFile.get(file);
    if (results) return results;
    const dir = dirname(file);
    results =
      byDirectory.get(dir) ?? this.saved?.recall(keyOf(tables, dir)) ?? (new Map() as Results);
    byDirectory.set(dir, results);
    byFile.set(file, results);
    return results;
  }

  save(): void {
    this.saved?.save(this.#all());
  }

  clear(): void {
    this.saved?.forget();
    this.#byIdentity = new WeakMap();
    this.#byContent.clear();
  }

  *#all(): Generator<[key: string, Results]> {
    for (const tables of this.#byContent.values()) {
      for (const [dir, results] of tables.byDirectory) yield [keyOf(tables, dir), results];
    }
  }

  /** Each test file's environment may bring its own array of the same conditions. */
  #tables(conditions: readonly string[]): Tables {
    const key = conditions.join();
    const tables = this.#byContent.get(key) ?? {
      conditions: key,
      byDirectory: new Map(),
      byFile: new Map(),
    };
    this.#byContent.set(key, tables);
    this.#byIdentity.set(conditions, tables);
    return tables;
  }
}
