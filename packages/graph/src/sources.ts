import type { DiskCache } from '@quipt/disk-cache';
import { parseDocblock } from '@quipt/docblock';
import { DiskView, type Fact } from '@quipt/inputs';
import { readText } from '@quipt/text-file';
import type { Import } from './syntax/import';
import { importsOf, isPlain } from './syntax/imports-of';
import { parseImports } from './syntax/parse';

/** What the option `dependencyExtractor` names. */
export interface DependencyExtractor {
  extract(code: string, path: string, standard: (code: string) => Set<string>): Iterable<string>;
}

/** What the graph needs of a file's text. */
export interface Source {
  fact: Fact;
  imports: Import[];
  /** From the docblock. */
  environment?: string;
  environmentOptions?: string;
}

const SLOT = 'sources';

function textOf(path: string): string {
  try {
    return readText(path);
  } catch {
    // It is gone or closed, which is for the test run to report.
    return '';
  }
}

/** Parses each file once, and again only after an edit. */
export class Sources {
  readonly #current = new Map<string, Source>();
  /** Made earlier, and not yet compared with the disk. */
  readonly #stored: Map<string, Source>;
  #view = new DiskView();
  #hasNews = false;

  constructor(
    private readonly cache: DiskCache,
    private readonly extractor?: DependencyExtractor,
  ) {
    this.#stored = new Map(JSON.parse(cache.read(SLOT, '') ?? '[]') as [string, Source][]);
  }

  /** The files read, as they were found. */
  get facts(): Fact[] {
    return Array.from(this.#current.values(), ({ fact }) => fact);
  }

  of(path: string): Source {
    let source = this.#current.get(path);
    if (source) return source;
    source = this.#stored.get(path);
    if (!source || !this.#view.holds(source.fact)) source = this.#read(path);
    this.#current.set(path, source);
    return source;
  }

  /** Forgets the files that are no longer as they were read, and names them. */
  dropEdited(): string[] {
    const view = (this.#view = new DiskView());
    const edited = [...this.#current].filter(([, { fact }]) => !view.holds(fact));
    for (const [path] of edited) this.#current.delete(path);
    return edited.map(([path]) => path);
  }

  /** Keeps what was parsed for other runs. */
  save(): void {
    if (!this.#hasNews) return;
    this.#hasNews = false;
    this.cache.write(SLOT, '', JSON.stringify([...new Map([...this.#stored, ...this.#current])]));
  }

  #read(path: string): Source {
    this.#hasNews = true;
    const fact = this.#view.fact('file', path);
    const text = textOf(path);
    const pragmas = parseDocblock(text);
    const pragma = (name: string) =>
      (pragmas[`quipt-${name}`] ?? pragmas[`jest-${name}`])?.toString();
    return {
      fact,
      imports: this.#importsIn(path, text),
      environment: pragma('environment'),
      environmentOptions: pragma('environment-options'),
    };
  }

  #importsIn(path: string, text: string): Import[] {
    const parsed = parseImports(path, text);
    if (!this.extractor) return parsed;
    const specifiers = this.extractor.extract(text, path, (code) => new Set(importsOf(path, code)));
    const kinds = ['import', 'require'] as const;
    const extracted = [...specifiers].flatMap((specifier) =>
      kinds.map((kind) => ({ kind, specifier })),
    );
    return [...parsed.filter((each) => !isPlain(each)), ...extracted];
  }
}
