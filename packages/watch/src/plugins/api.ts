import type { GlobalConfig, ProjectConfig, RunResult } from '@quipt/protocol';

/** The options of a run that a plugin may set as they are. */
export const SETTABLE = [
  'bail',
  'changedSince',
  'collectCoverage',
  'collectCoverageFrom',
  'coverageDirectory',
  'coverageReporters',
  'findRelatedTests',
  'nonFlagArgs',
  'notify',
  'notifyMode',
  'onlyFailures',
  'reporters',
  'testNamePattern',
  'testPathPatterns',
  'verbose',
] as const;

/** What a plugin may change. All of it lasts, except `updateSnapshot`, which is for one run. */
export interface ConfigUpdate extends Partial<
  Pick<GlobalConfig, (typeof SETTABLE)[number] | 'updateSnapshot'>
> {
  mode?: 'watch' | 'watchAll';
  /** Jest 29's form of `testPathPatterns`. */
  testPathPattern?: string;
}

export type UpdateConfigAndRun = (update?: ConfigUpdate) => void;

export interface FileChange {
  projects: { config: ProjectConfig; testPaths: string[] }[];
}

export interface TestSuiteInfo {
  config: ProjectConfig;
  duration?: number;
  testPath: string;
}

/** What a plugin's `apply` may listen to. */
export interface WatchHooks {
  onFileChange(listener: (change: FileChange) => void): void;
  onTestRunComplete(listener: (result: RunResult) => void): void;
  shouldRunTestSuite(listener: (info: TestSuiteInfo) => boolean | Promise<boolean>): void;
}

/** A plugin's line in the menu: "Press `key` to `prompt`." */
export interface UsageInfo {
  key: string;
  prompt: string;
}

/** Jest's watch plugin API. A class is constructed with `{ config, stdin, stdout }`. */
export interface WatchPlugin {
  apply?(hooks: WatchHooks): void;
  getUsageInfo?(config: GlobalConfig): UsageInfo | null | undefined;
  /** Hears every key while `run` is pending. */
  onKey?(key: string): void;
  /** Called for the plugin's key. A true result starts a run; a rejection means "cancelled". */
  run?(
    config: GlobalConfig,
    updateConfigAndRun: UpdateConfigAndRun,
  ): Promise<boolean | void> | boolean | void;
}
