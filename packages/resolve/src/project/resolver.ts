import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, resolve as resolvePath } from 'node:path';
import type { DiskCache } from '@quipt/disk-cache';
import { Disk } from '../lookup/disk';
import { coreName, findModule, type Search } from '../lookup/find-module';
import { isRelative, moduleFolders } from '../lookup/specifier';
import type { Tracker } from '../lookup/tracker';
import { extensionsOf, nodePathFolders, type ResolverConfig } from './config';
import { customOptions, type CustomResolver } from './custom-resolver';
import { brokenMappingError, notFoundError } from './errors';
import { Fallbacks } from './fallbacks';
import { Memo } from './memo';
import { createNameMapper } from './name-mapper';
import { SavedResults } from './saved-results';

export interface ResolveOptions {
  /** Every export condition that holds. Results are remembered by this array: reuse it. */
  conditions: readonly string[];
  /** Folders to start from in place of the importer's, as for `require.resolve`. */
  paths?: readonly string[];
}

type Explain = Search['explain'];

/** Resolves specifiers by one project's rules, and remembers each result by folder. */
export class Resolver {
  readonly #config: ResolverConfig;
  readonly #search: Omit<Search, 'conditions'>;
  readonly #mappingOf: ReturnType<typeof createNameMapper>;
  readonly #custom: CustomResolver | undefined;
  readonly #fallbacks: Fallbacks;
  readonly #tracker: Tracker;
  readonly #memo: Memo;
  readonly #asyncMemo = new Memo();
  readonly #defaultMemo: Memo;

  constructor(
    config: ResolverConfig,
    custom?: CustomResolver,
    disk = new Disk(),
    cache?: DiskCache,
  ) {
    this.#tracker = disk.tracker;
    this.#config = config;
    this.#mappingOf = createNameMapper(config.moduleNameMapper);
    this.#custom = custom;
    const modulePaths = config.modulePaths?.map((path) => resolvePath(config.rootDir, path)) ?? [];
    this.#search = {
      disk,
      extensions: extensionsOf(config),
      moduleDirectories: config.moduleDirectories ?? ['node_modules'],
      paths: [...nodePathFolders(), ...modulePaths],
      rootDir: config.rootDir,
    };
    this.#fallbacks = new Fallbacks(this.#search.disk, config.rootDir);
    const settings = JSON.stringify([
      { ...this.#search, disk: disk.keepsLinks },
      config.moduleNameMapper,
    ]);
    // Yarn's answers and a custom resolver's own go by more than the facts that are noted.
    const saved = cache && !process.versions.pnp ? new SavedResults(cache, settings) : undefined;
    this.#memo = new Memo(custom ? undefined : saved);
    this.#defaultMemo = new Memo(custom && saved);
  }

  /** The real path of a module, or `node:name` for a core module. Throws if there is none. */
  resolve(specifier: string, fromFile: string, options: ResolveOptions): string {
    let cause: unknown;
    const found = this.#resolve(specifier, fromFile, options, (reason) => (cause ??= reason));
    if (found === undefined) throw this.#failure(specifier, fromFile, cause);
    return found;
  }

  /** Like {@link resolve}, but gives `undefined` for a missing module or a broken mapping. */
  tryResolve(specifier: string, fromFile: string, options: ResolveOptions): string | undefined {
    return this.#resolve(specifier, fromFile, options, undefined);
  }

  /** Like {@link resolve}, through a custom resolver's `async` function if there is one. */
  async resolveAsync(specifier: string, fromFile: string, options: ResolveOptions) {
    const resolveAsync = this.#custom?.async;
    if (!resolveAsync) return this.resolve(specifier, fromFile, options);
    const results = options.paths ? undefined : this.#asyncMemo.of(options.conditions, fromFile);
    const known = results?.get(specifier);
    let found = this.#tracker.holds(known) ? known.value : this.#core(specifier);
    if (found !== undefined) return found;
    let cause: unknown;
    for (const [request, dir, search] of this.#attempts(specifier, fromFile, options)) {
      try {
        found = this.#adopt(
          await resolveAsync(request, customOptions(dir, search, this.#defaultMemo)),
        );
      } catch (error) {
        cause ??= error;
      }
      if (found === undefined) continue;
      const answer = found;
      results?.set(
        specifier,
        this.#tracker.track(() => this.#noteCustom(request, dir, answer)),
      );
      return found;
    }
    throw this.#failure(specifier, fromFile, cause);
  }

  /** Whether `moduleNameMapper` has an entry for a specifier. */
  isMapped(specifier: string): boolean {
    return this.#mappingOf(specifier) !== undefined;
  }

  /** The folders in which a file looks for packages: its `module.paths`. */
  lookupPaths(fromFile: string): string[] {
    const { moduleDirectories, paths } = this.#search;
    const folders = moduleFolders(dirname(fromFile), moduleDirectories);
    return [...folders.filter((each) => !/node_modules[\\/]node_modules$/.test(each)), ...paths];
  }

  /** The `type` in the package.json nearest to a file. */
  packageType(file: string): 'module' | 'commonjs' | undefined {
    const type = this.#search.disk.scopeOf(dirname(file))?.manifest.type;
    return type === 'module' || type === 'commonjs' ? type : undefined;
  }

  /** Keeps the results for later processes, if the resolver was given a cache. */
  persist(): void {
    this.#memo.save();
    this.#defaultMemo.save();
  }

  /** Forgets everything. Call it when files come or go, or a package.json or tsconfig changes. */
  clearCache(): void {
    this.#search.disk.clear();
    this.#fallbacks.clear();
    this.#memo.clear();
    this.#asyncMemo.clear();
    this.#defaultMemo.clear();
  }

  #resolve(specifier: string, fromFile: string, options: ResolveOptions, explain: Explain) {
    const results = options.paths ? undefined : this.#memo.of(options.conditions, fromFile);
    const find = () =>
      this.#core(specifier) ?? this.#firstFound(specifier, fromFile, options, explain);
    return results ? this.#tracker.rememberFound(results, specifier, find) : find();
  }

  #core(specifier: string): string | undefined {
    return isBuiltin(specifier) && !this.isMapped(specifier) ? coreName(specifier) : undefined;
  }

  #firstFound(specifier: string, fromFile: string, options: ResolveOptions, explain: Explain) {
    for (const [request, dir, search] of this.#attempts(specifier, fromFile, options)) {
      const found = this.#find(request, dir, { ...search, explain });
      if (found !== undefined) return found;
    }
    return undefined;
  }

  /** Every mapped name from every folder, and only then the fallbacks of each. */
  *#attempts(
    specifier: string,
    fromFile: string,
    { conditions, paths }: ResolveOptions,
  ): Generator<[specifier: string, dir: string, search: Search]> {
    const home = dirname(fromFile);
    const dirs = paths?.map((path) => resolvePath(home, path));
    // Unlike Node, Jest also looks for packages directly in the given folders.
    const search = { ...this.#search, conditions, paths: dirs ?? this.#search.paths };
    const candidates = this.#mappingOf(specifier)?.candidates ?? [specifier];
    const starts = (dirs ?? [home]).flatMap((dir) => candidates.map((name) => ({ name, dir })));
    for (const { name, dir } of starts) yield [name, dir, search];
    for (const { name, dir } of starts) {
      for (const attempt of this.#fallbacks.attempts(name, dir, conditions)) {
        yield [attempt.specifier, dir, { ...search, conditions: attempt.conditions }];
      }
    }
  }

  #find(specifier: string, dir: string, search: Search): string | undefined {
    const custom = this.#custom?.sync;
    if (!custom) return findModule(specifier, dir, search);
    try {
      const found = this.#adopt(custom(specifier, customOptions(dir, search, this.#defaultMemo)));
      return found && this.#noteCustom(specifier, dir, found);
    } catch (error) {
      search.explain?.(error);
      return undefined;
    }
  }

  /** A custom resolver may look at the disk by itself. These are the places that matter to any. */
  #noteCustom(specifier: string, dir: string, found: string): string {
    if (isRelative(specifier)) this.#tracker.note(dirname(resolvePath(dir, specifier)));
    if (isAbsolute(found)) this.#search.disk.scopeOf(dirname(found));
    return found;
  }

  /** Puts a custom resolver's answer in our form, so that one module has one name. */
  #adopt(answer: unknown): string | undefined {
    if (typeof answer !== 'string' || answer === '') return undefined;
    if (isBuiltin(answer)) return coreName(answer);
    return isAbsolute(answer) ? resolvePath(answer) : answer;
  }

  #failure(specifier: string, fromFile: string, cause: unknown): Error {
    const mapping = this.#mappingOf(specifier);
    return mapping
      ? brokenMappingError(specifier, mapping, this.#config)
      : notFoundError(specifier, fromFile, this.#config, cause);
  }
}
