/** Options of `jest.mock` and its kin. */
export interface MockOptions {
  /** Mocks a module that does not exist. */
  virtual?: boolean;
}

/** A module registry as one module sees it: specifiers resolve from that module. */
export interface ModuleControls {
  mock(specifier: string, factory?: () => unknown, options?: MockOptions): void;
  doMock(specifier: string, factory?: () => unknown, options?: MockOptions): void;
  setMock(specifier: string, exports: unknown): void;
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
  resetModules(): void;
  isolateModules(fn: () => void): void;
  isolateModulesAsync(fn: () => Promise<void>): Promise<void>;
  onGenerateMock(callback: (path: string, mock: unknown) => unknown): void;
}
