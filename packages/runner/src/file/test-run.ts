import { types } from 'node:util';
import { fullName, type TestEntry } from '@quipt/circus';
import type { TestEnvironment } from '@quipt/environment';
import { UsageError, type EventSink, type FileSnapshotResult } from '@quipt/protocol';
import type { Job, WorkerSetup } from '@quipt/protocol';
import type { Failure } from '../errors/describe-failure';
import type { FileObserver } from '../observers/observer';
import type { Leftovers } from '../process/open-handles';
import type { Project } from '../project';
import type { FileProject } from './file-project';
import type { Progress } from './progress';
import { Sandbox } from './sandbox';
import { describeTestError, TestEvents } from './test-events';
import { testsAtLines } from './tests-at-lines';

export interface FileContext<Kept extends FileProject = Project> {
  job: Job;
  setup: WorkerSetup;
  project: Kept;
  sink: EventSink;
  progress: Progress;
}

/** The tests of one file, from loading them to saving their snapshots. */
export class TestRun {
  readonly sandbox: Sandbox;
  readonly #events: TestEvents;
  #selected: Set<TestEntry> | undefined;

  constructor(
    private readonly context: FileContext<FileProject>,
    private readonly environment: TestEnvironment,
    observer: FileObserver,
  ) {
    const { job, setup, project, sink, progress } = context;
    const { globalConfig } = setup;
    const { expand, collectTests: collectOnly } = globalConfig;
    this.#events = new TestEvents({ path: job.path, sink, progress, expand, collectOnly });
    this.sandbox = new Sandbox({
      testPath: job.path,
      project,
      globalConfig,
      environment,
      select: (test) => this.#selected?.has(test) ?? true,
      observer,
      maxFailures: job.maxFailures,
      provided: setup.provided?.[project.config.id],
    });

    const { circus } = this.sandbox;
    if (environment.handleTestEvent) {
      circus.addEventHandler((event, state) => environment.handleTestEvent?.(event, state));
    }
    circus.addEventHandler(
      (event, state) =>
        event.name === 'run_start' ? this.#plan() : this.#events.handle(event, state),
      { isPassive: true },
    );
  }

  async run(leftovers: Pick<Leftovers, 'isBusy'>): Promise<void> {
    const { circus, expectations, runtime } = this.sandbox;
    const { job, progress } = this.context;
    progress.enter(circus.getState().testTimeout, 'loading');
    await this.sandbox.setUp();
    // As in Jest, not even a microtask passes between the two, so a test declared in one is refused.
    const loading = runtime.load(job.path);
    if (types.isPromise(loading)) await loading;
    await circus.run();

    const { testTimeout, unhandledErrors } = circus.getState();
    progress.enter(testTimeout, 'finishing');
    // A legacy fake immediate would otherwise fire by itself.
    this.environment.fakeTimers?.clearAllTimers();
    await this.environment.lastTimers?.();
    await expectations.settle(testTimeout, leftovers);
    unhandledErrors.push(...expectations.takeSuppressed());
    await circus.dispatch({ name: 'teardown' });
    if (this.#events.indexes.size === 0 && unhandledErrors.length === 0) {
      throw new UsageError('Your test suite must contain at least one test.');
    }
  }

  /** A test that was skipped or failed may not have reached its snapshots, so they all stay. */
  async saveSnapshots(): Promise<FileSnapshotResult | undefined> {
    const { circus, snapshots } = this.sandbox;
    if (this.context.setup.globalConfig.collectTests) return undefined;
    for (const test of this.#events.indexes.keys()) {
      const hasPassed = test.status === 'done' && test.errors.length === 0 && !test.failing;
      if (!hasPassed) snapshots.markSnapshotsAsCheckedForTest(fullName(test));
    }
    return snapshots.finish({ complete: circus.getState().unhandledErrors.length === 0 });
  }

  /** Fails the tests that late errors belong to, and gives the errors that belong to none. */
  conclude(): Failure[] {
    const { expand } = this.context.setup.globalConfig;
    this.#events.amend();
    const { unhandledErrors } = this.sandbox.circus.getState();
    return unhandledErrors.map((error) => describeTestError(error, expand));
  }

  #plan(): void {
    const { path, lines, only } = this.context.job;
    this.#events.plan(this.sandbox.circus.getState());
    if (!lines && !only) return;
    const tests = [...this.#events.indexes.keys()];
    this.#selected = lines
      ? testsAtLines(path, lines, tests)
      : new Set(only?.flatMap((index) => tests[index] ?? []));
  }
}
