import { isAbsolute } from 'node:path';
import type { LinkedModule } from '@quipt/link';
import { isNativeModule } from '@quipt/resolve/internal';
import { IS_ESM_MODE } from '../cache/prefetcher';
import { addParagraph } from '../loader/errors';
import type { Loader } from '../loader/loader';
import { isCore, splitId, virtualId, type Manner } from '../loader/locator';
import { ModuleRecord } from '../loader/record';
import { Automocker } from './automocker';
import { createModuleMock } from './module-mock';
import { MockPolicy } from './policy';

/** A request for a module. `id` is missing if the module is. */
export interface Request {
  specifier: string;
  from: ModuleRecord;
  id: string | undefined;
}

const VIRTUAL_HINT =
  'To mock a module that does not exist on disk, pass `{virtual: true}` in the mock options.';

/** One test file's module mocks: what is mocked, and with what. */
export class Mocks {
  readonly policy: MockPolicy;
  readonly automocker: Automocker;
  readonly factories = new Map<string, () => unknown>();
  /** The factories given to `jest.unstable_mockModule`. */
  readonly moduleFactories = new Map<string, () => unknown>();

  readonly #loader: Loader;
  /** From a package's file for `import` to its file for `require`, so that one mock covers both. */
  readonly #twins = new Map<string, string>();
  readonly #virtualKeys = new Set<string>();

  constructor(loader: Loader) {
    this.#loader = loader;
    this.policy = new MockPolicy(loader.options.cache);
    this.automocker = new Automocker(loader);
  }

  /**
   * The key under which to record something about a module. Throws if there is no such module.
   * @param mock The options of the mock, if that is what is being recorded.
   */
  register(specifier: string, from: ModuleRecord, mock?: { virtual?: boolean }): string {
    const { locator, options } = this.#loader;
    const { filename } = from;
    const id = locator.find(specifier, filename, 'import');
    const twin = specifier.startsWith('.')
      ? undefined
      : locator.find(specifier, filename, 'native');
    if (id !== undefined && twin !== undefined && id !== twin) this.#twins.set(twin, id);

    const key = this.#keyOf({ specifier, from, id: id ?? twin });
    if (mock?.virtual) this.#virtualKeys.add(key);
    const isKnown = (id ?? twin) !== undefined || this.#virtualKeys.has(key);
    if (isKnown || options.cache.manualMocks.named(specifier)) return key;
    if (Object.hasOwn(options.frameworkModules, specifier)) return key;
    try {
      return locator.locate(specifier, filename, 'require');
    } catch (error) {
      if (!mock || options.cache.resolver.isMapped(specifier)) throw error;
      throw addParagraph(error as Error, VIRTUAL_HINT);
    }
  }

  /** The mock that a request is to get, if any. */
  standInFor(request: Request, manner: Manner): LinkedModule | undefined {
    const { specifier, from, id } = request;
    const key = this.#keyOf(request);
    const factory = this.moduleFactories.get(key);
    if (factory && (manner !== 'require' || this.#isEsModule(id))) {
      const { moduleMocks } = this.#loader.registry;
      if (!moduleMocks.has(key)) moduleMocks.set(key, createModuleMock(key, from, factory));
      return moduleMocks.get(key);
    }
    if (manner === 'native' && id !== undefined && this.isBeyondReach(id)) return undefined;
    if (this.policy.shouldMock(key, from.filename)) return this.instanceFor(request);

    // A package's manual mock applies unasked. A core module's does not.
    if (isCore(key)) return undefined;
    const named = this.#loader.options.cache.manualMocks.named(specifier);
    if (!named || named === from.filename || this.policy.explicit.has(key)) return undefined;
    return this.#loader.instanceOf(named, from);
  }

  /** In Jest's ESM mode, an import of an ES or a core module heeds only `unstable_mockModule`. */
  isBeyondReach(id: string): boolean {
    const { config } = this.#loader.options.cache;
    if (!IS_ESM_MODE || this.policy.automock) return false;
    return isCore(id) || (isAbsolute(id) && isNativeModule(splitId(id)[0], config));
  }

  /** The module's mock, whether or not it is wanted: from a factory, a file, or generated. */
  instanceFor(request: Request): LinkedModule {
    const { specifier, from, id } = request;
    const loader = this.#loader;
    const { mocks, outer } = loader.registry;
    const key = this.#keyOf(request);
    const known = mocks.get(key) ?? outer?.mocks.get(key);
    if (known) {
      known.link?.revisit();
      return known;
    }

    const factory = this.factories.get(key);
    const file = factory ? undefined : this.#fileFor(request);
    if (file) {
      const record = new ModuleRecord(loader, file, from, true);
      loader.run(record, mocks, key);
      return record;
    }
    const exports = factory
      ? factory()
      : this.automocker.generate(
          id ?? loader.locator.locate(specifier, from.filename, 'require'),
          from,
        );
    const mock = { exports, isMock: true };
    mocks.set(key, mock);
    return mock;
  }

  #keyOf({ specifier, from, id }: Request): string {
    return id === undefined ? virtualId(specifier, from.filename) : (this.#twins.get(id) ?? id);
  }

  #fileFor({ specifier, id }: Request): string | undefined {
    const { manualMocks } = this.#loader.options.cache;
    const named = manualMocks.named(specifier);
    return named ?? (id !== undefined && isAbsolute(id) ? manualMocks.beside(id) : undefined);
  }

  #isEsModule(id: string | undefined): boolean {
    if (id === undefined || isCore(id) || /\.(?:json|node)$/.test(id)) return false;
    return this.#loader.options.cache.compiled(splitId(id)[0]).kind !== 'commonjs';
  }
}
