import { ScriptCache } from '@quipt/code-cache';
import { realClock } from '@quipt/isolation';
import type { DiskView } from '@quipt/inputs';
import type { ProjectConfig } from '@quipt/protocol';
import type { Resolver } from '@quipt/resolve';
import { ManualMocks } from '@quipt/resolve/internal';
import type { Transformer } from '@quipt/project-transformer';
import { withoutCompilationCache } from './compilation-cache';
import { compile, type CompiledModule } from './compile';
import { isInspected, type SourceMap } from './debugger-map';
import { Prefetcher } from './prefetcher';

const { now } = realClock;

/** A script that none of this many test files has used is dropped, some time before twice as many. */
const FILES_PER_GENERATION = 100;
/** The share of its time that a process may spend on saving small scripts for later runs. */
const SAVING_SHARE = 0.04;

export interface ModuleCacheOptions {
  config: Pick<ProjectConfig, 'rootDir'> & Partial<ProjectConfig>;
  resolver: Resolver;
  transformer: Transformer;
  /** With one, manual mocks and prefetched graphs follow the changes there. */
  view?: DiskView;
}

/**
 * What the test files of one project share within a process: compiled scripts and what is known of
 * the disk. It holds no value from any test's realm, so it keeps no finished context alive.
 */
export class ModuleCache {
  readonly config: ModuleCacheOptions['config'];
  readonly resolver: Resolver;
  readonly transformer: Transformer;
  readonly manualMocks: ManualMocks;
  readonly prefetcher: Prefetcher;
  readonly unmockedPaths: RegExp[];
  /** The variables that every module is given, in the order in which they are passed. */
  readonly parameters: string[];

  readonly #compiled = new Map<string, CompiledModule>();
  readonly #used = new Set<string>();
  readonly #codeCache: ScriptCache | undefined;
  readonly #isInspected: boolean;
  #files = 0;
  #savedAt = now();

  constructor({ config, resolver, transformer, view }: ModuleCacheOptions) {
    this.config = config;
    this.resolver = resolver;
    this.transformer = transformer;
    this.manualMocks = new ManualMocks(config, view);
    this.prefetcher = new Prefetcher(resolver, transformer, view);
    this.unmockedPaths = config.unmockedModulePathPatterns?.map((each) => new RegExp(each)) ?? [];
    this.parameters = ['module', 'exports', 'require', '__dirname', '__filename'].concat(
      config.injectGlobals === false ? '$jest' : 'jest',
      config.sandboxInjectedGlobals ?? [],
    );
    // Cached code has none of the counters that V8's coverage reads.
    const isCounting = config.collectCoverage && config.coverageProvider === 'v8';
    // That coverage also finds a module's code by the length of its script, which a map would change.
    this.#isInspected = !isCounting && isInspected();
    const folder = isCounting ? undefined : transformer.cachePath('code');
    this.#codeCache = folder === undefined ? undefined : new ScriptCache(folder);
  }

  /** A file's script, which can run in any number of contexts. */
  compiled(path: string): CompiledModule {
    // The transformer remembers its results, and knows best when one is out of date.
    const source = this.transformer.transform(path);
    let compiled = this.#compiled.get(path);
    if (compiled?.code !== source.code) {
      const options = this.#isInspected
        ? { debug: { map: this.transformer.sourceMap(path) } }
        : { codeCache: this.#codeCache };
      compiled = withoutCompilationCache(() => compile(path, source, this.parameters, options));
      this.#compiled.set(path, compiled);
    }
    this.#used.add(path);
    return compiled;
  }

  /** Maps positions in a file's script, as stacks give them, back to its source. */
  sourceMap(path: string): SourceMap | undefined {
    return this.#compiled.get(path)?.map ?? this.transformer.sourceMap(path);
  }

  /** Call after each test file. It keeps the process's memory from growing with their number. */
  trim(): void {
    if (++this.#files % FILES_PER_GENERATION !== 0) return;
    this.persist();
    const idle = [...this.#compiled.keys()].filter((path) => !this.#used.has(path));
    this.#used.clear();
    for (const path of this.transformer.invalidate(idle)) this.#compiled.delete(path);
  }

  /** Forgets changed files. Invalidate the transformer and the resolver too. */
  invalidate(paths: Iterable<string>): void {
    for (const path of paths) this.#compiled.delete(path);
    this.manualMocks.clear();
    this.prefetcher.clear();
  }

  /** Writes V8's code to disk. Call it when idle: more is compiled by then. */
  persist(): void {
    withoutCompilationCache(() => this.#codeCache?.save((now() - this.#savedAt) * SAVING_SHARE));
    this.#savedAt = now();
  }
}

/** Makes the cache for one project. Keep it for as long as the process runs that project's tests. */
export const createModuleCache = (options: ModuleCacheOptions): ModuleCache =>
  new ModuleCache(options);
