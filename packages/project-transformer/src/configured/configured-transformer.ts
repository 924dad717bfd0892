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
import { defaultExport, loadHostModule } from '@quipt/host-loader';
import type { ProjectConfig } from '@quipt/protocol';
import { isNativeModule } from '@quipt/resolve/internal';
import { readText } from '@quipt/text-file';
import type { JestTransformer, JestTransformerModule, JestTransformOptions } from './api';
import { invalidModule, invalidResult, invalidSourceMap, notSynchronous } from './messages';

/** One entry of the `transform` option, driven through Jest's transformer API. */
export class ConfiguredTransformer {
  private instance?: JestTransformer;
  /** Why a file could not be transformed ahead of time, to be said when it is really needed. */
  private readonly failures = new Map<string, Error>();
  private readonly configString = lazy(() => JSON.stringify(this.config));

  private readonly defaultKey = lazy(() =>
    [this.configString(), readText(this.module)].map(checksum).join(),
  );

  constructor(
    readonly module: string,
    private readonly options: Record<string, unknown>,
    private readonly config: ProjectConfig,
  ) {}

  /** Must come first for a module that may be an ES module, or be created asynchronously. */
  async load(): Promise<void> {
    this.instance = this.checked(await this.create(await loadHostModule(this.module)));
  }

  get canInstrument(): boolean {
    return this.api.canInstrument === true;
  }

  /** Changes whenever the output may. Without `getCacheKey`, the config and the transformer's text decide. */
  cacheKey(file: SourceFile): string {
    return this.api.getCacheKey?.(...this.argumentsFor(file)) ?? this.defaultKey();
  }

  async cacheKeyAsync(file: SourceFile): Promise<string> {
    return (await this.api.getCacheKeyAsync?.(...this.argumentsFor(file))) ?? this.cacheKey(file);
  }

  process(file: SourceFile): Stage {
    if (!this.api.process) throw this.failures.get(file.path) ?? notSynchronous(this.module);
    return this.toStage(file, this.api.process(...this.argumentsFor(file)));
  }

  async processAsync(file: SourceFile): Promise<Stage> {
    if (!this.api.processAsync) return this.process(file);
    this.failures.delete(file.path);
    try {
      return this.toStage(file, await this.api.processAsync(...this.argumentsFor(file)));
    } catch (error) {
      this.failures.set(file.path, error as Error);
      throw error;
    }
  }

  /** The transformers that we stand in for are CommonJS, and load only if a file needs them. */
  private get api(): JestTransformer {
    return (this.instance ??= this.checked(this.create(require(this.module)) as JestTransformer));
  }

  private create(exports: unknown): JestTransformer | Promise<JestTransformer> | undefined {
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
