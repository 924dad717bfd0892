import type { Context } from 'node:vm';
import type { ModuleMocker } from '@quipt/mock';
import type { GlobalConfig, ProjectConfig } from '@quipt/protocol';
import type { LegacyFakeTimers, ModernFakeTimers } from '@quipt/timers';

/** The global object of a test file. */
export type TestGlobal = typeof globalThis & Record<PropertyKey, unknown>;

/** The first argument of an environment's constructor. In a run, both configs are complete. */
export interface EnvironmentConfig {
  globalConfig?: Partial<GlobalConfig>;
  projectConfig: Partial<ProjectConfig>;
}

/** The second argument of an environment's constructor. */
export interface EnvironmentContext {
  /** Becomes the test file's `console`. */
  console: Console;
  docblockPragmas: Record<string, string | string[]>;
  testPath: string;
}

/** The world that one test file runs in. It has the shape of Jest's `JestEnvironment`. */
export interface TestEnvironment {
  global: TestGlobal;
  moduleMocker: ModuleMocker | null;
  /** Null after teardown, like the two members below. */
  fakeTimers: LegacyFakeTimers | null;
  fakeTimersModern: ModernFakeTimers | null;
  getVmContext(): Context | null;
  /** The conditions under which packages' `exports` are resolved. */
  exportConditions?(): string[];
  /**
   * Beyond Jest: waits for the short timers that the last tests left behind. Under Jest these fire
   * after the file and can crash the run, so cancelling them could turn a failure into a pass.
   */
  lastTimers?(): Promise<void> | undefined;
  setup(): Promise<void>;
  teardown(): Promise<void>;
  /** Receives each event of the test framework, with its state. */
  handleTestEvent?(event: { name: string }, state: unknown): void | Promise<void>;
}

/** A class whose instances are environments. */
export type EnvironmentClass = new (
  config: EnvironmentConfig,
  context: EnvironmentContext,
) => TestEnvironment;
