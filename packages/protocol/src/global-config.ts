import type { ModuleWithOptions, ProjectConfig } from './project-config';

export interface CoverageThreshold {
  branches?: number;
  functions?: number;
  lines?: number;
  statements?: number;
}

/** The checked options of a whole run, in Jest's shape. It survives structured cloning. */
export interface GlobalConfig {
  bail: number;
  changedFilesWithAncestor: boolean;
  changedSince?: string;
  ci: boolean;
  collectCoverage: boolean;
  collectCoverageFrom: string[];
  collectTests: boolean;
  coverageDirectory: string;
  coverageProvider: 'babel' | 'v8';
  coverageReporters: (string | ModuleWithOptions)[];
  coverageThreshold?: Record<string, CoverageThreshold>;
  detectLeaks: boolean;
  detectOpenHandles: boolean;
  errorOnDeprecated: boolean;
  expand: boolean;
  filter?: string;
  findRelatedTests: boolean;
  forceExit: boolean;
  globalSetup?: string;
  globalTeardown?: string;
  json: boolean;
  lastCommit: boolean;
  listTests: boolean;
  logHeapUsage: boolean;
  profile?: boolean;
  maxConcurrency: number;
  maxWorkers: number;
  noStackTrace: boolean;
  /** The positional arguments as typed. */
  nonFlagArgs: string[];
  notify: boolean;
  notifyMode: string;
  onlyChanged: boolean;
  onlyFailures: boolean;
  openHandlesTimeout: number;
  outputFile?: string;
  passWithNoTests: boolean;
  projects: string[];
  randomize?: boolean;
  /** Built-in reporters keep their bare names; all others are absolute paths. */
  reporters?: ModuleWithOptions[];
  rootDir: string;
  runInBand: boolean;
  runTestsByPath: boolean;
  seed: number;
  shard?: { shardIndex: number; shardCount: number };
  showSeed?: boolean;
  silent?: boolean | 'passed-only';
  skipFilter: boolean;
  snapshotFormat: Record<string, unknown>;
  testFailureExitCode: number;
  testNamePattern?: string;
  /** From the positional arguments and `--testPathPatterns`. A `file:line` stays as typed. */
  testPathPatterns: string[];
  testResultsProcessor?: string;
  /** Absent unless the user names one. */
  testSequencer?: string;
  testTimeout?: number;
  updateSnapshot: 'all' | 'new' | 'none';
  useStderr: boolean;
  verbose?: boolean;
  waitForUnhandledRejections: boolean;
  watch: boolean;
  watchAll: boolean;
  watchPlugins?: { path: string; config: Record<string, unknown> }[];
  workerGracefulExitTimeout: number;
  /** In bytes. */
  workerIdleMemoryLimit?: number;
  workerThreads: boolean;

  // Beyond Jest.
  /** No more tests start once this many have failed. */
  bailTests?: number;
  /** A worker blocked for this many times the current timeout is stopped. 0 never stops one. */
  hangFactor: number;
  /** Flags of the project's own, as typed, which tests and runners find in `process.argv`. */
  extraFlags?: string[];
  /** How often a failed test is run again, in files that do not call `jest.retryTimes`. */
  retry?: number;
  failOnFlakyTests?: boolean;
  forbidOnly?: boolean;
  /** The file of recorded durations that balances shards. */
  timings?: string;
  /** The folder of blob reports to replay, in place of running tests. */
  mergeReports?: string;
  reuse: boolean;
  /** The test file for which to say why it is not reused. */
  why?: string;
  bisect: boolean;
  /** Whether the browser in which tests run is shown. */
  headed?: boolean;
  /** How many times to run each file, to tell flaky tests from steady failures. */
  repeat?: number;
}

/** All that a run needs to know. */
export interface RunConfig {
  globalConfig: GlobalConfig;
  projects: ProjectConfig[];
}
