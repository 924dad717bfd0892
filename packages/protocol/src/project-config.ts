/** A module's absolute path with the options to construct it with. */
export type ModuleWithOptions = [path: string, options: Record<string, unknown>];

export interface FakeTimersConfig {
  enableGlobally?: boolean;
  legacyFakeTimers?: boolean;
  advanceTimers?: boolean | number;
  doNotFake?: string[];
  now?: number;
  timerLimit?: number;
}

export interface HasteConfig {
  defaultPlatform?: string | null;
  platforms?: string[];
  enableSymlinks?: boolean;
  retainAllFiles?: boolean;
}

/**
 * One project's checked options, with defaults filled in and paths made absolute. The shape is
 * Jest's, because users' environments, transformers and reporters read it.
 */
export interface ProjectConfig {
  automock: boolean;
  cache: boolean;
  cacheDirectory: string;
  clearMocks: boolean;
  collectCoverage: boolean;
  collectCoverageFrom: string[];
  coverageDirectory: string;
  /** Sources of regular expressions, as are all other `…Patterns` and `testRegex`. */
  coveragePathIgnorePatterns: string[];
  coverageProvider: 'babel' | 'v8';
  cwd: string;
  dependencyExtractor?: string;
  detectLeaks: boolean;
  detectOpenHandles: boolean;
  displayName?: { name: string; color: string };
  errorOnDeprecated: boolean;
  extensionsToTreatAsEsm: string[];
  fakeTimers: FakeTimersConfig;
  filter?: string;
  forceCoverageMatch: string[];
  globals: Record<string, unknown>;
  globalSetup?: string;
  globalTeardown?: string;
  haste: HasteConfig;
  /** Stable between runs, and distinct between the projects of one run. */
  id: string;
  injectGlobals: boolean;
  moduleDirectories: string[];
  moduleFileExtensions: string[];
  moduleNameMapper: [pattern: string, targets: string | string[]][];
  modulePathIgnorePatterns: string[];
  modulePaths?: string[];
  openHandlesTimeout: number;
  prettierPath: string | null;
  quickJsdom?: boolean;
  realTime?: boolean;
  resetMocks: boolean;
  resetModules: boolean;
  resolver?: string;
  restoreMocks: boolean;
  rootDir: string;
  roots: string[];
  /** Absent unless the user names a custom runner. */
  runner?: string;
  runnerOptions?: Record<string, unknown>;
  sandboxInjectedGlobals: string[];
  setupFiles: string[];
  setupFilesAfterEnv: string[];
  silent?: boolean | 'passed-only';
  skipFilter: boolean;
  slowTestThreshold: number;
  snapshotFormat: Record<string, unknown>;
  snapshotResolver?: string;
  snapshotSerializers: string[];
  /** `node`, `jsdom`, or the path of a user's environment. */
  testEnvironment: string;
  testEnvironmentOptions: Record<string, unknown>;
  testLocationInResults: boolean;
  testMatch: string[];
  testPathIgnorePatterns: string[];
  testRegex: string[];
  testTimeout?: number;
  /**
   * `module` is an absolute path, or the bare name `babel-jest`, `ts-jest` or `@swc/jest` where
   * that package is not installed and the built-in transformer has to stand in for it.
   */
  transform: [pattern: string, module: string, options: Record<string, unknown>][];
  transformIgnorePatterns: string[];
  unmockedModulePathPatterns?: string[];
  verbose?: boolean;
  waitForUnhandledRejections: boolean;
  watchPathIgnorePatterns: string[];

  // Beyond Jest.
  fakeTimersByName?: boolean;
  /** How many of this project's files may run at once, where it sets a limit of its own. */
  maxWorkers?: number;
  nodeConditions?: boolean;
  retry?: number;
  /** `auto` uses the built-in transformer wherever it is equivalent to the configured one. */
  transformer: 'auto' | 'builtin' | 'configured';
  /** Whether to report the type errors that `ts-jest` would, when standing in for it. */
  typecheck: boolean;
}
