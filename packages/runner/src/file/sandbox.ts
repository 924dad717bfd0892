import { createCircus, type Circus, type TestEntry } from '@quipt/circus';
import type { TestEnvironment } from '@quipt/environment';
import { createJest, type JestFactory } from '@quipt/globals';
import { warn } from '@quipt/isolation/internal';
import { UsageError, type GlobalConfig } from '@quipt/protocol';
import { Runtime } from '@quipt/runtime';
import { SnapshotState, type SnapshotSerializer } from '@quipt/snapshot';
import { defaultExport } from '@quipt/host-loader';
import type { FileObserver } from '../observers/observer';
import { Expectations } from './expectations';
import type { FileProject } from './file-project';
import { frameworkModules, standIns } from './framework-modules';
import { refusalsOfRemovedMatchers } from './removed-matchers';
import { sourceTexts } from './source-texts';

interface Options {
  testPath: string;
  project: FileProject;
  globalConfig: GlobalConfig;
  environment: TestEnvironment;
  select: (test: TestEntry) => boolean;
  observer: FileObserver;
  maxFailures?: number;
  /** Packed, by key. */
  provided?: Record<string, string>;
}

/** One file's instances of the framework, joined to each other and to its environment. */
export class Sandbox {
  readonly circus: Circus;
  readonly snapshots: SnapshotState;
  readonly expectations: Expectations;
  readonly runtime: Runtime;
  readonly #jest: JestFactory;
  #injectFrom: ((key: string) => unknown) | undefined;
  #isTornDown = false;

  constructor(private readonly options: Options) {
    const { testPath, project, globalConfig, environment, select, observer } = options;
    const { config } = project;
    const { expand, seed, updateSnapshot } = globalConfig;
    const { global, moduleMocker: mocker, fakeTimers, fakeTimersModern } = environment;
    if (!mocker) throw new UsageError('The test environment has no "moduleMocker". Extend ours.');

    const circus = (this.circus = createCircus({
      global,
      seed,
      select,
      maxFailures: options.maxFailures,
      testTimeout: config.testTimeout ?? globalConfig.testTimeout,
      retry: config.retry ?? globalConfig.retry,
      forbidOnly: globalConfig.forbidOnly,
      maxConcurrency: globalConfig.maxConcurrency,
      testNamePattern: globalConfig.testNamePattern,
      randomize: globalConfig.randomize,
      includeTestLocationInResult: config.testLocationInResults,
      waitForUnhandledRejections: config.waitForUnhandledRejections,
      collectOnly: globalConfig.collectTests,
      hasPendingFailure: () => this.expectations.hasPendingFailure(),
      softFailures: () => this.expectations.expect.getState().suppressedErrors,
      prepareTest: () => this.#tidy(),
    }));
    const { prettierPath, rootDir, snapshotFormat } = config;
    const sourceOf = sourceTexts(project.modules.transformer, () => this.runtime.loadedFiles());
    const snapshots = (this.snapshots = new SnapshotState(
      project.snapshotResolver.resolveSnapshotPath(testPath),
      {
        expand,
        prettierPath,
        rootDir,
        snapshotFormat,
        sourceOf,
        testPath,
        updateSnapshot,
        onSourceRead: (path) => observer.onSnapshotRead?.(path),
      },
    ));
    this.expectations = new Expectations({ global, circus, snapshots, testPath, expand });
    if (project.extras) this.expectations.expect.extend(project.extras.matchers);
    if (config.errorOnDeprecated || globalConfig.errorOnDeprecated) {
      this.expectations.expect.extend(refusalsOfRemovedMatchers());
    }
    this.#jest = createJest({
      global,
      circus,
      mocker,
      seed,
      legacyTimers: fakeTimers as NonNullable<typeof fakeTimers>,
      modernTimers: fakeTimersModern as NonNullable<typeof fakeTimersModern>,
      fakeTimersConfig: config.fakeTimers,
      takesKindByName: config.fakeTimersByName,
      isTornDown: () => this.#isTornDown,
      onUseAfterTeardown: warn,
    });
    this.runtime = new Runtime({
      cache: project.modules,
      environment,
      testPath,
      jestFor: (controls) => {
        const jest = this.#jest.jestFor(controls);
        observer.onJest?.(jest);
        return jest;
      },
      frameworkModules: {
        ...frameworkModules(circus, this.expectations.expect, (key) => this.#inject(key)),
        ...project.extras?.modules,
      },
      standIns: standIns(this.expectations.expect),
      onUseAfterTeardown: warn,
      onWarning: warn,
      observer: observer.modules,
    });
    circus.addEventHandler(this.expectations.handle, { isPassive: true });
  }

  /** Runs the project's set-up files, in Jest's order. */
  async setUp(): Promise<void> {
    const { circus, runtime, expectations } = this;
    const { testPath, project, environment } = this.options;
    const { config } = project;
    for (const path of config.setupFiles) await this.#runSetupFile(path);

    const runtimeGlobals = { ...circus.globals, expect: expectations.expect };
    if (config.injectGlobals) Object.assign(environment.global, runtimeGlobals);
    await circus.dispatch({ name: 'setup', parentProcess: process, runtimeGlobals });
    for (const path of config.snapshotSerializers.toReversed()) {
      this.snapshots.addSerializer(defaultExport(await runtime.load(path)) as SnapshotSerializer);
    }
    if (config.fakeTimers.enableGlobally) {
      this.#jest.jestFor(runtime.controlsFor(testPath)).useFakeTimers();
    }
    for (const path of config.setupFilesAfterEnv) await this.#runSetupFile(path);
  }

  teardown(): void {
    this.#isTornDown = true;
    this.runtime.teardown();
  }

  async #runSetupFile(path: string): Promise<void> {
    const exported = await this.runtime.load(path);
    if (typeof exported === 'function') await (exported as () => unknown)();
  }

  #inject(key: string): unknown {
    const { provided = {}, environment } = this.options;
    const { createInject } =
      require('@quipt/provided/internal') as typeof import('@quipt/provided/internal');
    return (this.#injectFrom ??= createInject(provided, environment.global))(key);
  }

  #tidy(): void {
    const { config } = this.options.project;
    if (config.resetModules) this.runtime.resetModules();
    this.#jest.applyConfigBeforeEach(config);
  }
}
