import { requestsOf } from '@quipt/link';

/** How the files that a worker is about to load are guessed. */
export interface Forecast {
  /** The test file, and the files that set it up. */
  entries(): string[];
  resolve(specifier: string, from: string): string | undefined;
}

/** An indented `require` is inside a function, which may never run. */
const OUTER_REQUIRE = /^(?=\S)(?!function\b)[^\n{]{0,200}?\brequire\((["'])([^"'\n]+)\1\)/gm;
const MOCK = /\.(?:mock|doMock)\(\s*(["'])([^"'\n]+)\1/g;

/**
 * Names files that will soon be needed. Workers load much the same files in the same order, so one
 * that only waited for the other would gain nothing by not compiling a file twice.
 */
export class Lookahead {
  /** Files whose imports have not been followed, the latest last. */
  readonly #unread = new Set<string>();
  readonly #due: string[] = [];
  readonly #seen = new Set<string>();
  readonly #mocked = new Set<string>();

  constructor(
    private readonly forecast: Forecast,
    private readonly codeOf: (path: string) => string | undefined,
  ) {}

  /** Hears of each file that is needed, or has been named. */
  saw(path: string): void {
    this.#seen.add(path);
  }

  /** Hears of each file whose imports are to be named, once it has its code. */
  follow(path: string): void {
    this.#unread.add(path);
  }

  /** Each file is named once. The imports of the latest come first, since they are needed first. */
  next(): string | undefined {
    for (const path of this.#unread) this.#read(path);
    const isNew = (path: string) => !this.#seen.has(path) && !this.#mocked.has(path);
    let path: string | undefined;
    do path = this.#due.pop();
    while (path !== undefined && !isNew(path));
    path ??= this.forecast.entries().find(isNew);
    if (path !== undefined) this.saw(path);
    return path;
  }

  #read(from: string): void {
    const code = this.codeOf(from);
    if (code === undefined) return;
    this.#unread.delete(from);
    const named = (pattern: RegExp): string[] =>
      [...code.matchAll(pattern)].flatMap((match) => this.#resolve(match[2] ?? '', from) ?? []);
    for (const path of named(MOCK)) this.#mocked.add(path);
    const imported = requestsOf(code).flatMap(
      ({ specifier }) => this.#resolve(specifier, from) ?? [],
    );
    this.#due.push(...[...imported, ...named(OUTER_REQUIRE)].reverse());
  }

  #resolve(specifier: string, from: string): string | undefined {
    try {
      return this.forecast.resolve(specifier, from);
    } catch {
      return undefined;
    }
  }
}
