import { join } from 'node:path';
import type { LinkedModule, ModuleHost } from '@quipt/link';
import { Mocks } from '../mocks/mocks';
import type { RuntimeOptions } from '../options';
import { CoreModules } from './core-modules';
import { afterTeardown } from './errors';
import { Evaluator } from './evaluator';
import { exportsNow } from './exports-now';
import { isCore, Locator, splitId, type Manner } from './locator';
import type { Module } from './module';
import { ModuleRecord } from './record';
import { Registry } from './registry';
import { createRequireCache } from './require';

/** Decides which module a specifier means, and keeps one instance of each. */
export class Loader {
  readonly realm: ModuleHost['realm'];
  readonly locator: Locator;
  readonly evaluator: Evaluator;
  readonly mocks: Mocks;
  readonly requireCache = createRequireCache(this);
  readonly requireExtensions = Object.create(null) as object;
  registry = new Registry();
  main: Module | null = null;

  readonly #core: CoreModules;
  #isTornDown = false;

  constructor(readonly options: RuntimeOptions) {
    const { Object, Promise } = options.environment.global as typeof globalThis;
    this.realm = { Object, Promise, namespaces: {} };
    this.locator = new Locator(options);
    this.evaluator = new Evaluator(options);
    this.mocks = new Mocks(this);
    this.#core = new CoreModules(this);
  }

  /** A record from which to ask for modules on behalf of a file, whether or not that has run. */
  recordFor(path: string): ModuleRecord {
    return this.registry.modules.get(path) ?? new ModuleRecord(this, path);
  }

  loadEntry(path: string): unknown {
    const start = () => {
      const module = this.instanceOf(path);
      return module.link?.evaluation?.then(() => module.exports) ?? module.exports;
    };
    const { prefetcher } = this.options.cache;
    if (!prefetcher.isEnabled) return start();
    return prefetcher.fetchFile(path, this.locator.forImport.conditions).then(start);
  }

  require(specifier: string, from: ModuleRecord): unknown {
    const { onUseAfterTeardown } = this.options;
    if (this.#isTornDown && onUseAfterTeardown) return onUseAfterTeardown(afterTeardown('require'));
    return exportsNow(this.request(specifier, from, 'require'), specifier);
  }

  /** The module, or the mock that is to stand in for it. */
  request(specifier: string, from: ModuleRecord, manner: Manner): LinkedModule {
    this.#checkUsable(manner === 'require' ? 'require' : 'import');
    const framework = this.#frameworkModule(specifier, from);
    if (framework) return framework;
    const id = this.locator.find(specifier, from.filename, manner);
    return (
      this.mocks.standInFor({ specifier, from, id }, manner) ??
      this.#standIn(specifier, id) ??
      this.instanceOf(id ?? this.locator.locate(specifier, from.filename, manner), from)
    );
  }

  /** The module itself, whatever is mocked. */
  requestActual(specifier: string, from: ModuleRecord): LinkedModule {
    this.#checkUsable('require');
    const framework = this.#frameworkModule(specifier, from);
    if (framework) return framework;
    const id = this.locator.find(specifier, from.filename, 'require');
    return (
      this.#standIn(specifier, id) ??
      this.instanceOf(id ?? this.locator.locate(specifier, from.filename, 'require'), from)
    );
  }

  /** The current instance of a module, which is run first if there is none. */
  instanceOf(id: string, parent?: ModuleRecord): LinkedModule {
    const { modules } = this.registry;
    const known = modules.get(id);
    if (known) {
      known.link?.revisit();
      return known;
    }
    if (isCore(id)) return this.#core.get(id);

    const [path, suffix] = splitId(id);
    const record = new ModuleRecord(this, path, parent);
    record.suffix = suffix;
    if (id === this.options.testPath) this.main ??= record.module;
    this.run(record, modules, id);
    parent?.module.children.push(record.module);
    return record;
  }

  /** Registers a module before it runs, for the sake of cycles, and forgets it if it throws. */
  run(record: ModuleRecord, instances: Map<string, LinkedModule>, id: string): void {
    instances.set(id, record);
    const { observer } = this.options;
    let hasRun = false;
    observer?.begin?.('loading', record.filename);
    try {
      this.evaluator.evaluate(record);
      hasRun = true;
    } finally {
      observer?.end?.();
      if (!hasRun) instances.delete(id);
    }
  }

  resetModules(): void {
    this.registry = new Registry();
    // Jest does these too.
    const { environment } = this.options;
    environment.moduleMocker?.clearMocksOnScope?.(environment.global);
    environment.fakeTimers?.clearAllTimers();
  }

  /** Starts a registry of its own for the caller, and returns the function that ends it. */
  isolate(caller: string, other: string): () => void {
    const outer = this.registry;
    if (outer.outer)
      throw new Error(`${caller} cannot be nested inside another ${caller} or ${other}.`);
    const inner = (this.registry = new Registry(outer));
    return () => {
      if (this.registry === inner) this.registry = outer;
    };
  }

  teardown(): void {
    this.#isTornDown = true;
    this.registry = new Registry();
    this.main = null;
    this.#core.restore();
  }

  #checkUsable(verb: string): void {
    if (this.#isTornDown) throw new ReferenceError(afterTeardown(verb));
  }

  #standIn(specifier: string, id: string | undefined): LinkedModule | undefined {
    const { standIns } = this.options;
    if (!standIns || !Object.hasOwn(standIns, specifier)) return undefined;
    // The name may belong to something else: `expect` was another library before it was Jest's.
    if (id?.includes(join('node_modules', specifier, 'build', 'index.')) === false)
      return undefined;
    return { exports: standIns[specifier]?.(), isMock: true };
  }

  #frameworkModule(specifier: string, from: ModuleRecord): LinkedModule | undefined {
    const { frameworkModules } = this.options;
    if (!Object.hasOwn(frameworkModules, specifier)) return undefined;
    return { exports: frameworkModules[specifier]?.(() => from.jest), isMock: true };
  }
}
