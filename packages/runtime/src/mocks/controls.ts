import { exportsNow } from '../loader/exports-now';
import type { ModuleRecord } from '../loader/record';
import type { GenerateMockCallback } from './automocker';

interface MockOptions {
  /** Whether the module need not exist. */
  virtual?: boolean;
}

/** The methods of the `jest` object that concern modules, under Jest's names. */
export interface ModuleControls {
  mock(specifier: string, factory?: () => unknown, options?: MockOptions): void;
  doMock(specifier: string, factory?: () => unknown, options?: MockOptions): void;
  setMock(specifier: string, exports: unknown, options?: MockOptions): void;
  unmock(specifier: string): void;
  dontMock(specifier: string): void;
  deepUnmock(specifier: string): void;
  unstable_mockModule(specifier: string, factory: () => unknown, options?: MockOptions): void;
  unstable_unmockModule(specifier: string): void;
  enableAutomock(): void;
  disableAutomock(): void;
  requireActual(specifier: string): unknown;
  requireMock(specifier: string): unknown;
  createMockFromModule(specifier: string): unknown;
  onGenerateMock(callback: GenerateMockCallback): void;
  resetModules(): void;
  isolateModules(run: () => void): void;
  isolateModulesAsync(run: () => Promise<void>): Promise<void>;
}

const idleMock = (specifier: string, filename: string) =>
  `${filename}: as in Jest, the mock of '${specifier}' does not apply to imports under ` +
  '--experimental-vm-modules. Drop that flag, which Quipt does not need, or use ' +
  '`jest.unstable_mockModule`.';

/** Makes the controls whose specifiers are relative to `from`. */
export function createControls(from: ModuleRecord): ModuleControls {
  const { loader, filename } = from;
  const { mocks, locator } = loader;
  const { policy, automocker } = mocks;

  const mock: ModuleControls['mock'] = (specifier, factory, options) => {
    const key = mocks.register(specifier, from, options ?? {});
    policy.explicit.set(key, true);
    if (mocks.isBeyondReach(filename) && mocks.isBeyondReach(key)) {
      loader.options.onWarning?.(idleMock(specifier, filename));
    }
    if (factory !== undefined) mocks.factories.set(key, factory);
  };
  const unmock = (specifier: string) => {
    policy.explicit.set(mocks.register(specifier, from), false);
  };

  return {
    mock,
    doMock: mock,
    setMock: (specifier, exports, options) => mock(specifier, () => exports, options),
    unmock,
    dontMock: unmock,
    deepUnmock(specifier) {
      unmock(specifier);
      policy.deeplyUnmocked.add(mocks.register(specifier, from));
    },
    unstable_mockModule(specifier, factory, options) {
      if (typeof factory !== 'function') {
        throw new TypeError('`unstable_mockModule` must be passed a mock factory');
      }
      mocks.moduleFactories.set(mocks.register(specifier, from, options ?? {}), factory);
    },
    unstable_unmockModule(specifier) {
      mocks.moduleFactories.delete(mocks.register(specifier, from));
    },
    enableAutomock: () => void (policy.automock = true),
    disableAutomock: () => void (policy.automock = false),
    requireActual: (specifier) => exportsNow(loader.requestActual(specifier, from), specifier),
    requireMock(specifier) {
      const id = locator.find(specifier, filename, 'require');
      return exportsNow(mocks.instanceFor({ specifier, from, id }), specifier);
    },
    createMockFromModule: (specifier) =>
      automocker.generate(locator.locate(specifier, filename, 'require'), from),
    onGenerateMock: (callback) => void automocker.callbacks.push(callback),
    resetModules: () => loader.resetModules(),
    isolateModules(run) {
      const end = loader.isolate('isolateModules', 'isolateModulesAsync');
      try {
        run();
      } finally {
        end();
      }
    },
    async isolateModulesAsync(run) {
      const end = loader.isolate('isolateModulesAsync', 'isolateModules');
      try {
        await run();
      } finally {
        end();
      }
    },
  };
}
