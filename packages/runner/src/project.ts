import { isAbsolute } from 'node:path';
import { openCache } from '@quipt/disk-cache';
import { environmentPackages, JSDOMEnvironment, NodeEnvironment } from '@quipt/environment';
import type { EnvironmentClass } from '@quipt/environment';
import type { DiskView } from '@quipt/inputs';
import { offeringJsdom } from '@quipt/environment/internal';
import { UsageError, type ProjectConfig } from '@quipt/protocol';
import { createResolverAsync, type Resolver } from '@quipt/resolve';
import { createModuleCache, type ModuleCache } from '@quipt/runtime';
import { createSnapshotResolver, type SnapshotResolver } from '@quipt/snapshot';
import { defaultExport, loadHostModule } from '@quipt/host-loader';
import { filesLoadedWith, forgetChanged } from '@quipt/host-loader/internal';
import { createTransformer } from '@quipt/project-transformer';
import type { CoverageScope, Transformer, TransformerOptions } from '@quipt/project-transformer';
import { FileForecast } from './forecast';

const BUILT_IN = new Map<string, EnvironmentClass>([
  ['node', NodeEnvironment],
  ['jsdom', JSDOMEnvironment],
]);
const HOST_CONDITIONS = ['require', 'default', 'node'];

/** What a worker keeps warm for one project, from one test file to the next. */
export class Project {
  readonly modules: ModuleCache;
  readonly #environmentPaths = new Map<string, string>();

  private constructor(
    readonly config: ProjectConfig,
    readonly coverage: CoverageScope | undefined,
    readonly transformer: Transformer,
    readonly snapshotResolver: SnapshotResolver,
    private readonly resolver: Resolver,
    readonly forecast: FileForecast,
    readonly view: DiskView,
  ) {
    this.modules = createModuleCache({ config, resolver, transformer, view });
  }

  static async load(
    config: ProjectConfig,
    view: DiskView,
    { coverage, onSlowWork }: Pick<TransformerOptions, 'coverage' | 'onSlowWork'>,
  ): Promise<Project> {
    const resolver = await createResolverAsync(config, view, openCache(config, 'resolve'));
    const forecast = new FileForecast(config, resolver);
    const transformer = await createTransformer(config, { coverage, view, forecast, onSlowWork });
    const custom =
      config.snapshotResolver && (await loadHostModule(config.snapshotResolver, { transformer }));
    const snapshotResolver = createSnapshotResolver(custom);
    return new Project(config, coverage, transformer, snapshotResolver, resolver, forecast, view);
  }

  /** The class for a name or a path, as the config or a docblock gives it. */
  async environment(name: string): Promise<EnvironmentClass> {
    return BUILT_IN.get(name.replace(/^jest-environment-/, '')) ?? this.#loadEnvironment(name);
  }

  /** The user's own files that have run outside a test file that has this environment. */
  hostFilesOf(environment: string): string[] {
    const entries = [this.#environmentPaths.get(environment), this.config.snapshotResolver];
    return entries.flatMap((path) => (path ? filesLoadedWith(path) : []));
  }

  /** How an environment that is not built in is looked for, from `rootDir`. */
  environmentRequests(name: string): { specifiers: string[]; conditions: string[] } {
    const asGiven = name.replace('<rootDir>', this.config.rootDir);
    const specifiers = isAbsolute(asGiven) ? [asGiven] : [`jest-environment-${name}`, asGiven];
    return { specifiers, conditions: HOST_CONDITIONS };
  }

  /** Keeps for later runs what is worth it. */
  persist(): void {
    this.resolver.persist();
    this.modules.persist();
  }

  invalidate(paths: string[]): void {
    this.resolver.clearCache();
    this.modules.invalidate(this.transformer.invalidate(paths));
  }

  async #loadEnvironment(name: string): Promise<EnvironmentClass> {
    const { rootDir } = this.config;
    const { specifiers, conditions } = this.environmentRequests(name);
    const path = specifiers
      .map((each) => this.resolver.tryResolve(each, `${rootDir}/_`, { conditions }))
      .find(Boolean);
    if (!path) {
      throw new UsageError(
        `Test environment ${name} cannot be found from ${rootDir}. ` +
          'Install it, or name `node`, `jsdom` or the path of a module.',
      );
    }
    this.#environmentPaths.set(name, path);
    forgetChanged();
    const options = { transformer: this.transformer, aliases: environmentPackages };
    const found = defaultExport(
      await offeringJsdom(this.config, () => loadHostModule(path, options)),
    );
    if (typeof found === 'function') return found as EnvironmentClass;
    throw new UsageError(`The test environment ${path} must export a class as its default export.`);
  }
}
