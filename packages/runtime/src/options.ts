import type { Context } from 'node:vm';
import type { ModuleMocker } from '@quipt/mock';
import type { ModuleCache } from './cache/module-cache';
import type { ModuleControls } from './mocks/controls';

/** The part of a test environment that modules run in. */
export interface RuntimeEnvironment {
  global: object;
  getVmContext(): Context | null;
  /** A third party's environment may bring an older `jest-mock`, which lacks the last of these. */
  moduleMocker:
    | (Pick<ModuleMocker, 'getMetadata' | 'generateFromMetadata'> &
        Partial<Pick<ModuleMocker, 'clearMocksOnScope'>>)
    | null;
  exportConditions?(): string[];
  fakeTimers?: { clearAllTimers(): void } | null;
}

/** Hears of everything that a test file's modules depend on. */
export interface RuntimeObserver {
  /** Called once for each core module, by its name without `node:`. May return a stand-in. */
  coreModule?(name: string, exports: unknown): unknown;
  /** Called once for each file that is loaded. */
  file?(path: string): void;
  /** A file starts to be compiled, or to run. Such steps nest, and each has its `end`. */
  begin?(step: 'compiling' | 'loading', path: string): void;
  end?(): void;
  /** `result` is `undefined` for a module that was not found. */
  resolved?(
    specifier: string,
    from: string,
    conditions: readonly string[],
    result: string | undefined,
    paths?: readonly string[],
  ): void;
  /** The resolver threw, as it does for a manifest that cannot be read. */
  failedToResolve?(specifier: string): void;
}

export interface RuntimeOptions {
  cache: ModuleCache;
  environment: RuntimeEnvironment;
  /** The file that is `require.main`. */
  testPath: string;
  /** Makes a module's `jest` object. Called only for the modules that use theirs. */
  jestFor: (controls: ModuleControls) => object;
  /** Modules served by specifier, before any resolution or mock. `jest` is the importer's. */
  frameworkModules: Record<string, (jest: () => object) => unknown>;
  /** Served for these packages of Jest, installed or not, unless they are mocked or mapped. */
  standIns?: Record<string, () => unknown>;
  /** Told of a `require` after teardown, which then gives `undefined`. By default it throws. */
  onUseAfterTeardown?: (message: string) => void;
  /** Told of a mock that will have no effect. */
  onWarning?: (message: string) => void;
  observer?: RuntimeObserver;
}
