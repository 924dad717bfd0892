import type { DiskCache } from '@quipt/disk-cache';
import type { Fact } from '@quipt/inputs';
import type { Tracked } from '../lookup/tracker';

/** One folder's resolved specifiers. */
export type Results = Map<string, Tracked<string>>;

type Line = [
  stamps: [path: string, stamp: string][],
  results: [specifier: string, found: string, stampIndexes: number[]][],
];

// Taken once, because tests spy on them.
const { parse, stringify } = JSON;

const SLOT = 'results';
/** Every worker reads them all. Those that were changed longest ago give way. */
const MAX_FOLDERS = 5000;

/** A stamp may be too fresh to trust, and the search for what a tsconfig extends leaves no facts. */
const isLasting = ([, path, , stamp]: Fact): boolean =>
  stamp !== '' && !path.endsWith('tsconfig.json');

function encode(results: Results): string {
  const line: Line = [[], []];
  const indexes = new Map<string, number>();
  const indexOf = ([, path, , stamp]: Fact): number => {
    const key = `${path}\0${stamp}`;
    if (!indexes.has(key)) indexes.set(key, line[0].push([path, stamp]) - 1);
    return indexes.get(key)!;
  };
  for (const [specifier, { value, facts }] of results) {
    if (facts.every(isLasting)) line[1].push([specifier, value, facts.map(indexOf)]);
  }
  return stringify(line);
}

/**
 * Results from earlier runs, with the stamps that they rest on, so each is checked as one from this
 * run would be. There is a line for each folder, which is parsed only if that folder asks.
 */
export class SavedResults {
  #lines: Map<string, string> | undefined;
  readonly #saved = new WeakSet<Tracked<string>>();

  /** @param settings All else that results depend on. */
  constructor(
    private readonly cache: DiskCache,
    private readonly settings: string,
  ) {}

  recall(key: string): Results {
    const results: Results = new Map();
    const line = (this.#lines ??= this.#read()).get(stringify(key));
    if (line === undefined) return results;
    const [stamps, found] = parse(line) as Line;
    const facts = stamps.map(([path, stamp]): Fact => ['stamp', path, stamp, stamp]);
    for (const [specifier, value, indexes] of found) {
      const result = { value, facts: indexes.map((index) => facts[index]!) };
      results.set(specifier, result);
      this.#saved.add(result);
    }
    return results;
  }

  /** Adds the folders that have news to what other workers have saved meanwhile. */
  save(all: Iterable<[key: string, Results]>): void {
    const isNews = (result: Tracked<string>) =>
      !this.#saved.has(result) && result.facts.every(isLasting);
    const changed = [...all].filter(([, results]) => [...results.values()].some(isNews));
    if (changed.length === 0) return;
    const lines = this.#read();
    for (const [key, results] of changed) {
      lines.delete(stringify(key));
      lines.set(stringify(key), encode(results));
      for (const result of results.values()) this.#saved.add(result);
    }
    this.cache.write(SLOT, this.settings, [...lines].slice(-MAX_FOLDERS).flat().join('\n'));
  }

  /** Recalls nothing from now on. */
  forget(): void {
    this.#lines = new Map();
  }

  #read(): Map<string, string> {
    const parts = this.cache.read(SLOT, this.settings)?.split('\n') ?? [];
    const lines = new Map<string, string>();
    for (let at = 0; at < parts.length; at += 2) lines.set(parts[at]!, parts[at + 1]!);
    return lines;
  }
}
