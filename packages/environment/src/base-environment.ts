import type { Context } from 'node:vm';
import { noteRealm, type SharedObjects } from '@quipt/isolation/internal';
import { ModuleMocker } from '@quipt/mock';
import { UsageError } from '@quipt/protocol';
import { LegacyFakeTimers, ModernFakeTimers, type TimerConfig } from '@quipt/timers';
import { createProcess } from './isolation/process';
import { copyInto } from './realm/copy-into';
import { acceptHostInstances } from './realm/instanceof';
import type { EnvironmentConfig, EnvironmentContext, TestEnvironment, TestGlobal } from './types';

/** A new global, as far as it is particular to one kind of environment. */
export interface World {
  global: TestGlobal;
  shared: SharedObjects;
  exportConditions: string[];
  timerConfig?: TimerConfig<unknown>;
  /** Stops whatever is still running in the global. */
  close(): void;
}

/** What the Node and jsdom environments have in common. */
export abstract class BaseEnvironment implements TestEnvironment {
  global: TestGlobal;
  moduleMocker: ModuleMocker | null;
  fakeTimers: LegacyFakeTimers | null;
  fakeTimersModern: ModernFakeTimers | null;
  /** The default conditions. A subclass may change them; the option of this name overrides them. */
  customExportConditions: string[];
  readonly #configuredConditions: string[] | undefined;
  /** Run last to first at teardown. */
  readonly #cleanups: (() => void)[];

  constructor(
    { projectConfig: config }: EnvironmentConfig,
    context: Partial<EnvironmentContext> | undefined,
    world: World,
  ) {
    const { global, shared, timerConfig } = world;
    noteRealm(global);
    const options = config.testEnvironmentOptions ?? {};
    const { process, restore } = createProcess(global, shared);
    this.global = global;
    this.customExportConditions = world.exportConditions;
    this.#configuredConditions = checkConditions(options.customExportConditions);

    Object.assign(global, { global, process }, copyInto(global, config.globals));
    if (context?.console) global.console = context.console;
    global.Error.stackTraceLimit = 100;
    acceptHostInstances(global);
    for (const name of ['dispose', 'asyncDispose'] as const) {
      // Before V8 had these, Node defined them in its own realm only.
      if (!global.Symbol[name]) Object.defineProperty(global.Symbol, name, { value: Symbol[name] });
    }

    const moduleMocker = (this.moduleMocker = new ModuleMocker(global));
    this.fakeTimers = new LegacyFakeTimers({ global, moduleMocker, timerConfig });
    this.fakeTimersModern = new ModernFakeTimers({ global, config });
    this.#cleanups = [
      restore,
      () => shared.restore(),
      () => world.close(),
      () => moduleMocker.restoreAllMocks(),
      () => this.fakeTimers?.dispose(),
      () => this.fakeTimersModern?.dispose(),
    ];
  }

  /** The context in which the file's modules run; null after teardown. */
  abstract getVmContext(): Context | null;

  /** The conditions under which packages' `exports` are resolved. */
  exportConditions(): string[] {
    return this.#configuredConditions ?? this.customExportConditions;
  }

  /** Runs before the test file. There is nothing to do here but for a subclass. */
  setup(): Promise<void> {
    return Promise.resolve();
  }

  /** Stops the file's timers and undoes what it did outside its own global. */
  teardown(): Promise<void> {
    for (const cleanup of this.#cleanups.splice(0).reverse()) {
      try {
        cleanup();
      } catch {
        // A test may have frozen or removed what a step puts back. The other steps must still run.
      }
    }
    this.fakeTimers = this.fakeTimersModern = null;
    return Promise.resolve();
  }
}

function checkConditions(value: unknown): string[] | undefined {
  if (value === undefined) return undefined;
  if (Array.isArray(value) && value.every((each) => typeof each === 'string')) return value;
  throw new UsageError(
    `testEnvironmentOptions.customExportConditions must be an array of strings, such as ["node"], but is ${JSON.stringify(value)}.`,
  );
}
