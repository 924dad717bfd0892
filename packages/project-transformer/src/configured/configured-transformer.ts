import fs from 'node:fs';
import { dirname } from 'node:path';
import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import {
  anchorSources,
  lazy,
  readMapComment,
  type SourceFile,
  type Stage,
} from '@quipt/builtin-transformer/internal';
import { checksum } from '@quipt/disk-cache';
import { defaultExport } from '@quipt/host-loader';
import { startHostModule } from '@quipt/host-loader/internal';
import { withRealFs } from '@quipt/isolation/internal';
import type { ProjectConfig } from '@quipt/protocol';
import { isNativeModule } from '@quipt/resolve/internal';
import { readText } from '@quipt/text-file';
import type { Maker } from '../job';
import type { JestTransformer, JestTransformerModule, JestTransformOptions, Method } from './api';
import { invalidModule, invalidResult, invalidSourceMap, notSynchronous } from './messages';
import { withQuickerTypeScript } from './quicker-typescript';
import type { Purpose } from './reads/call';
import type { RememberedAnswers } from './remembered-answers';
import { WatchedCalls } from './watched-calls';

type Creation = JestTransformer | undefined | PromiseLike<JestTransformer | undefined>;

/** What is remembered of a transformer that loads without waiting. */
const [KEYED, UNKEYED] = ['has keys', 'has no keys'];

const realpathSync = fs.realpathSync.native;
const cwd = process.cwd.bind(process);
const chdir = process.chdir.bind(process);

/** A transformer loads on demand, by when a test may have gone to another folder. */
function inFolder<T>(folder: string, work: () => T): T {
  const outer = cwd();
  if (outer === folder) return work();
  chdir(folder);
  try {
    return work();
  } finally {
    chdir(outer);
  }
}

const isPending = <T>(value: T | PromiseLike<T>): value is PromiseLike<T> =>
  typeof (value as Partial<PromiseLike<T>> | undefined)?.then === 'function';

/** One entry of the `transform` option, driven through Jest's transformer API. */
export class ConfiguredTransformer {
  private instance?: JestTransformer;
  /** Why a file could not be transformed ahead of time, to be said when it is really needed. */
  private readonly failures = new Map<string, Error>();
  private readonly configString = lazy(() => JSON.stringify(this.config));
  private readonly home = cwd();
  private readonly calls: () => WatchedCalls | undefined;
  private isUnkeyed = false;

  private readonly defaultKey = lazy(() =>
    [this.configString(), readText(this.module)].map(checksum).join(),
  );

  /** @param answers Without these, nothing is watched or remembered. */
  constructor(
    readonly module: string,
    private readonly options: Record<string, unknown>,
    private readonly config: ProjectConfig,
    answers?: RememberedAnswers,
  ) {
    this.calls = lazy(() => answers && new WatchedCalls(module, options, config, answers));
  }

  /**
   * Must come first for a module that may be an ES module, be created asynchronously or affect the
   * process. One that is known to do none of that is left to load on demand.
   */
  async prepare(): Promise<void> {
    const calls = this.calls();
    const remembered = calls?.recall();
    this.isUnkeyed = remembered === UNKEYED;
    if (remembered !== undefined) return;
    const made = withRealFs(() => this.start(calls));
    if (isPending(made)) {
      this.instance = this.checked(await (calls?.runAsync(async () => made) ?? made));
    } else {
      this.instance = this.checked(made);
      calls?.remember(this.hasKeys ? KEYED : UNKEYED);
    }
  }

  get canInstrument(): boolean {
    return this.api.canInstrument === true;
  }

  get maker(): Maker | undefined {
    return this.calls();
  }

  /** What {@link cacheKey} would give, if that is known without loading or asking the transformer. */
  rememberedKey(file: SourceFile): string | undefined {
    return this.isUnkeyed ? this.defaultKey() : this.calls()?.recall(file, this.mannerOf(file));
  }

  /** Changes whenever the output may. Without `getCacheKey`, the config and the transformer's text decide. */
  cacheKey(file: SourceFile): string {
    const { api } = this;
    if (!api.getCacheKey) return this.defaultKey();
    const given = this.call('key', file, (...args) => api.getCacheKey?.(...args));
    const key = String(given ?? this.defaultKey());
    // Such a key is meant for this process alone.
    const isPrivate = new RegExp(`\\b${process.pid}\\b`).test(key);
    if (!isPrivate) this.calls()?.remember(key, file, this.mannerOf(file));
    return key;
  }

  async cacheKeyAsync(file: SourceFile): Promise<string> {
    const api = withRealFs(() => this.api);
    const key =
      api.getCacheKeyAsync && (await this.callAsync(file, api.getCacheKeyAsync.bind(api)));
    return key ?? withRealFs(() => this.cacheKey(file));
  }

  process(file: SourceFile): Stage {
    const { api } = this;
    if (!api.process) throw this.failures.get(file.path) ?? notSynchronous(this.module);
    return this.toStage(file, this.call('compile', file, api.process.bind(api)));
  }

  /** For output that is cached by other means than a key. Watching would mostly be wasted on it. */
  processUnkeyed(file: SourceFile): Stage {
    if (this.calls()?.hasWatched !== false) return this.process(file);
    this.calls()?.giveUp('has worked unwatched');
    const api = (this.instance ??= this.load(undefined));
    if (!api.process) throw notSynchronous(this.module);
    return this.toStage(file, api.process(...this.argumentsFor(file)));
  }

  async processAsync(file: SourceFile): Promise<Stage> {
    const { api } = this;
    if (!api.processAsync) return withRealFs(() => this.process(file));
    this.failures.delete(file.path);
    try {
      return this.toStage(file, await this.callAsync(file, api.processAsync.bind(api)));
    } catch (error) {
      this.failures.set(file.path, error as Error);
      throw error;
    }
  }

  private get api(): JestTransformer {
    return (this.instance ??= this.load(this.calls()));
  }

  private get hasKeys(): boolean {
    return (this.api.getCacheKey ?? this.api.getCacheKeyAsync) !== undefined;
  }

  private mannerOf({ path }: SourceFile): string {
    return isNativeModule(path, this.config) ? 'module' : 'script';
  }

  private call<T>(purpose: Purpose, file: SourceFile, method: Method<T>): T {
    const args = this.argumentsFor(file);
    const calls = this.calls();
    return calls ? calls.run(purpose, () => method(...args), file) : method(...args);
  }

  private callAsync<T>(file: SourceFile, method: Method<Promise<T>>): Promise<T> {
    const work = () => method(...this.argumentsFor(file));
    return this.calls()?.runAsync(work) ?? work();
  }

  private load(calls: WatchedCalls | undefined): JestTransformer {
    return this.checked(inFolder(this.home, () => this.start(calls)) as JestTransformer);
  }

  private start(calls: WatchedCalls | undefined): Creation {
    const path = realpathSync(this.module);
    const hooks = calls?.loadHooks;
    const work = (): Creation => {
      const started = withQuickerTypeScript(() => startHostModule(path, hooks));
      return isPending(started)
        ? started.then(({ exports }) => this.create(exports))
        : this.create(started.exports);
    };
    return calls ? calls.run('load', work) : work();
  }

  private create(exports: unknown): Creation {
    const module = defaultExport(exports) as JestTransformerModule | undefined;
    return typeof module?.createTransformer === 'function'
      ? module.createTransformer(this.options)
      : module;
  }

  private checked(api: JestTransformer | undefined): JestTransformer {
    if (typeof api?.process === 'function' || typeof api?.processAsync === 'function') return api;
    throw invalidModule(this.module);
  }

  private argumentsFor({
    path,
    source,
    instrument,
  }: SourceFile): [string, string, JestTransformOptions] {
    const native = isNativeModule(path, this.config);
    const options = {
      cacheFS: new Map([[path, source]]),
      config: this.config,
      configString: this.configString(),
      instrument,
      supportsDynamicImport: native,
      supportsExportNamespaceFrom: native,
      supportsStaticESM: native,
      supportsTopLevelAwait: native,
      transformerConfig: this.options,
    };
    return [source, path, options];
  }

  private toStage({ path }: SourceFile, result: unknown): Stage {
    // Until Jest 28 a transformer could return the code alone, and those of react-scripts still do.
    const output = typeof result === 'string' ? { code: result } : result;
    const { code, map } = (output ?? {}) as { code?: unknown; map?: unknown };
    if (typeof code !== 'string') throw invalidResult(this.module);
    return { code, map: lazy(() => (map ? this.parseMap(path, map) : readMapComment(path, code))) };
  }

  private parseMap(path: string, given: unknown): EncodedSourceMap | undefined {
    try {
      // By way of JSON, since many libraries hand over a generator object with a `toJSON`.
      const map = JSON.parse(
        typeof given === 'string' ? given : JSON.stringify(given),
      ) as EncodedSourceMap;
      if (typeof map.mappings === 'string') return anchorSources(map, dirname(path));
    } catch {
      // Reported below.
    }
    console.warn(invalidSourceMap(this.module, path));
    return undefined;
  }
}
