import type { Mocked } from '@quipt/mock';
import type { MockOptions, ModuleControls } from './module-controls';

/** The part of the `jest` object that mocks and loads modules. */
export interface ModuleMethods<Self> {
  /** Replaces a module with the factory's result, its `__mocks__` file or an automock. Hoisted. */
  mock<T = unknown>(specifier: string, factory?: () => T, options?: MockOptions): Self;
  /** Like `mock`, but not hoisted above the imports. */
  doMock<T = unknown>(specifier: string, factory?: () => T, options?: MockOptions): Self;
  /** Replaces a module with the given exports. */
  setMock(specifier: string, exports: unknown): Self;
  /** Always loads the real module. Hoisted. */
  unmock(specifier: string): Self;
  /** Like `unmock`, but not hoisted above the imports. */
  dontMock(specifier: string): Self;
  /** Always loads the real module and its real dependencies. Hoisted. */
  deepUnmock(specifier: string): Self;
  /** Replaces a module for later `import()`s. The factory may be asynchronous. */
  unstable_mockModule<T = unknown>(
    specifier: string,
    factory: () => T | Promise<T>,
    options?: MockOptions,
  ): Self;
  /** Undoes `unstable_mockModule`. */
  unstable_unmockModule(specifier: string): Self;
  /** Mocks every module that is loaded from now on. Hoisted. */
  enableAutomock(): Self;
  /** Undoes `enableAutomock` and the `automock` option. Hoisted. */
  disableAutomock(): Self;
  /** Like `enableAutomock`, but not hoisted. */
  autoMockOn(): Self;
  /** Like `disableAutomock`, but not hoisted. */
  autoMockOff(): Self;
  /** Loads the real module, mocked or not. */
  requireActual<T = unknown>(specifier: string): T;
  /** Loads the module's mock, mocked or not. */
  requireMock<T = unknown>(specifier: string): T;
  /** Builds an automock from the real module. */
  createMockFromModule<T = unknown>(specifier: string): Mocked<T>;
  /** Lets a callback change or replace each automock before it is used. */
  onGenerateMock<T>(callback: (path: string, mock: T) => T): Self;
  /** Forgets every loaded module, so that it is evaluated again when next loaded. */
  resetModules(): Self;
  /** Gives the modules loaded inside the callback a registry of their own. */
  isolateModules(fn: () => void): Self;
  /** Like `isolateModules`, until the callback's promise settles. */
  isolateModulesAsync(fn: () => Promise<void>): Promise<void>;
}

const CHAINED = [
  'mock',
  'doMock',
  'setMock',
  'unmock',
  'dontMock',
  'deepUnmock',
  'unstable_mockModule',
  'unstable_unmockModule',
  'enableAutomock',
  'disableAutomock',
  'onGenerateMock',
  'resetModules',
  'isolateModules',
] as const;
const ANSWERING = [
  'requireActual',
  'requireMock',
  'createMockFromModule',
  'isolateModulesAsync',
] as const;

type Method = (...args: unknown[]) => unknown;

export function moduleMethods<Self>(controls: ModuleControls, self: Self): ModuleMethods<Self> {
  const target = controls as Record<keyof ModuleControls, Method>;
  const methods: Partial<Record<keyof ModuleMethods<Self>, Method>> = {};
  for (const name of ANSWERING) methods[name] = (...args) => target[name](...args);
  for (const name of CHAINED) {
    methods[name] = (...args) => {
      target[name](...args);
      return self;
    };
  }
  methods.autoMockOn = methods.enableAutomock;
  methods.autoMockOff = methods.disableAutomock;
  return methods as ModuleMethods<Self>;
}

/** Stands in for the registry outside a run, where there is none. */
export function missingModuleControls(): ModuleControls {
  const refuse = (name: string) => () => {
    throw new Error(
      `jest.${name}() needs Quipt's module registry. Run this file with the \`quipt\` command.`,
    );
  };
  const entries = [...CHAINED, ...ANSWERING].map((name) => [name, refuse(name)]);
  return Object.fromEntries(entries) as ModuleControls;
}
