import { DiskView, type Fact } from '@quipt/inputs';
import { memoize } from '@quipt/builtin-transformer/internal';
import type { Checks } from './checks';
import { filesOf, type CheckedEntry } from './entries';
import type { Request } from './request';

/** What ts-jest would have said while it transformed some files. */
export interface Verdict {
  /** The first that fails. */
  error?: string;
  /** From entries with `diagnostics.warnOnly`. */
  warnings: string[];
}

interface Answer {
  checked: Map<string, Fact>;
  messages: Record<string, string>;
  fault?: string;
}

const unchecked = (path: string): string =>
  `${path} ran, but its types could not be checked, as happens when a test deletes it. ` +
  "Add it to ts-jest's diagnostics.exclude, or run with --transformer=configured.";

/**
 * One project's type check during one run. It starts on the files that imports lead to, and is done
 * again if any other turns out to have run: a file that was never checked is not clean.
 */
export class ProjectCheck {
  /** Whether a verdict may have to wait for the compiler. */
  isBusy = false;
  readonly #entryOf: (path: string) => CheckedEntry | undefined;
  readonly #loadedFiles = new Set<string>();
  /** The files that were still as checked when they were first seen to have run. */
  readonly #steady = new Set<string>();
  #latest: Promise<Answer>;
  #isQueued = false;

  constructor(
    private readonly checks: Pick<Checks, 'find'>,
    private readonly request: Omit<Request, 'loadedFiles'>,
  ) {
    const { config, entries } = request;
    const tests = entries.map((entry) => filesOf(entry, config).checks);
    this.#entryOf = memoize((path: string) => entries.find((_, index) => tests[index]?.(path)));
    this.#latest = this.#ask();
  }

  /** @param loaded The files that ran, in the order in which they were loaded. */
  async verdictOn(loaded: string[]): Promise<Verdict> {
    const paths = loaded.filter((path) => this.#entryOf(path));
    const verdict: Verdict = { warnings: [] };
    if (paths.length === 0) return verdict;

    let answer = await this.#latest;
    const missed = answer.fault ? [] : this.#missedBy(answer, paths);
    if (missed.length > 0) answer = await this.#askAgain(missed);
    for (const path of paths) {
      const message =
        answer.fault ?? answer.messages[path] ?? (!answer.checked.has(path) && unchecked(path));
      if (!message) continue;
      if (this.#entryOf(path)?.warnsOnly) verdict.warnings.push(message);
      else verdict.error ??= message;
    }
    return verdict;
  }

  /** Those that no import led to, and those that a test wrote after they were checked. */
  #missedBy({ checked }: Answer, paths: string[]): string[] {
    const view = new DiskView();
    return paths.filter((path) => {
      const fact = checked.get(path);
      if (!fact) return true;
      if (this.#steady.has(path)) return false;
      if (!view.holds(fact)) return true;
      if (!this.#loadedFiles.has(path)) this.#steady.add(path);
      return false;
    });
  }

  /** All that ask before the check under way has ended share the next. */
  #askAgain(paths: string[]): Promise<Answer> {
    for (const path of paths) this.#loadedFiles.add(path);
    if (this.#isQueued) return this.#latest;
    this.#isQueued = true;
    return (this.#latest = this.#latest.then(() => {
      this.#isQueued = false;
      return this.#ask();
    }));
  }

  async #ask(): Promise<Answer> {
    this.isBusy = true;
    try {
      const request = { ...this.request, loadedFiles: [...this.#loadedFiles] };
      const { checked, messages } = await this.checks.find(request);
      return { checked: new Map(checked.map((fact) => [fact[1], fact])), messages };
    } catch (error) {
      const fault = `The type check failed, and --no-typecheck skips it: ${(error as Error).message}`;
      return { checked: new Map(), messages: {}, fault };
    } finally {
      this.isBusy = false;
    }
  }
}
