import type { DiskCache } from '@quipt/disk-cache';
import { Inputs, type DiskView, type Fact } from '@quipt/inputs';
import { EMPTY_LOG, type InputLog, type Page } from './input-log';

const stampsOf = (facts: Fact[]): string => facts.map((fact) => fact[3]).join();

/** Logs of one kind in a project's cache. One can name thousands of files, so verdicts are kept. */
export class SavedLogs {
  /** Of each page that has held, the facts that may yet change. */
  readonly #held = new Map<string, Page>();
  /** The logs that hold in the view as it is. */
  readonly #current = new Set<string>();
  readonly #savedCounts = new WeakMap<InputLog, number>();
  #renewals: number | undefined;

  /** @param mayChange Whether a fact has to be checked again whenever the view is renewed. */
  constructor(
    private readonly cache: DiskCache,
    private readonly view: DiskView,
    private readonly mayChange: (fact: Fact) => boolean,
  ) {}

  /** Gives the id of the log as it is now. */
  save(log: InputLog): string {
    for (const [id, page] of log.pages.slice(this.#savedCounts.get(log))) this.#write(id, page);
    this.#savedCounts.set(log, log.pages.length);
    return log.id;
  }

  /** Whether nothing in a log has changed. */
  holds(id: string): boolean {
    if (this.#renewals !== this.view.renewals) this.#current.clear();
    this.#renewals = this.view.renewals;

    const unjudged: [id: string, Page][] = [];
    let holds = true;
    for (let at = id; holds && at !== EMPTY_LOG && !this.#current.has(at);) {
      const page = this.#held.get(at) ?? this.#read(at);
      if (page) unjudged.push([at, page]);
      else holds = false;
      at = page?.[0] ?? at;
    }
    for (const [at, page] of unjudged.reverse()) {
      holds &&= this.#pageHolds(at, page);
      if (holds) this.#current.add(at);
      else this.#drop(at);
    }
    return holds;
  }

  /** Checks every fact again from now on. */
  forget(): void {
    this.#held.clear();
    this.#current.clear();
  }

  #pageHolds(id: string, page: Page): boolean {
    const [previous, facts] = page;
    if (this.#held.has(id)) return Inputs.hold(facts, this.view);
    const stamps = stampsOf(facts);
    if (!Inputs.hold(facts, this.view)) return false;
    // After a fresh install, say. With the new stamps, the next run need not read the files.
    if (stampsOf(facts) !== stamps) this.#write(id, page);
    this.#held.set(id, [previous, facts.filter(this.mayChange)]);
    return true;
  }

  /** Each edit would otherwise leave a log behind. Whoever reads the same again saves it again. */
  #drop(id: string): void {
    this.#held.delete(id);
    this.cache.remove(id);
  }

  #read(id: string): Page | undefined {
    const text = this.cache.read(id, '');
    return text === undefined ? undefined : (JSON.parse(text) as Page);
  }

  #write(id: string, page: Page): void {
    this.cache.write(id, '', JSON.stringify(page));
  }
}
