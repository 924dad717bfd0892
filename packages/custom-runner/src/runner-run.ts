import type { FileResult, GlobalConfig, TestFile } from '@quipt/protocol';
import type { FileRun } from '@quipt/results/internal';
import type { RunContext } from '@quipt/scheduler/internal';
import type { Callbacks, Runner } from './api';
import { Assignment } from './assignment';
import { completeResult, failureResult } from './results';
import { Watcher } from './watcher';
import { WorkerLoan, type RunBuiltin } from './worker-loan';

const FOREIGN_COVERAGE =
  'Quipt cannot merge coverage that a runner collected by itself. Run this project without --coverage.';

/** One call of a runner's `runTests`: passes on what it reports, and accounts for what it does not. */
export class RunnerRun {
  readonly #assignment: Assignment;
  readonly #workers: WorkerLoan;
  readonly #watcher: Watcher;
  /** Runners catch what their callbacks throw, so it is kept and thrown at the end. */
  readonly #faults: unknown[] = [];

  constructor(
    private readonly runs: FileRun[],
    runBuiltin: RunBuiltin,
    private readonly context: RunContext,
  ) {
    const { watch, watchAll } = context.setup.globalConfig;
    const stop = new AbortController();
    this.#assignment = new Assignment(runs);
    this.#workers = new WorkerLoan(runBuiltin, this.#assignment, {
      ...context,
      signal: stop.signal,
    });
    this.#watcher = new Watcher(watch || watchAll, this.#workers);
    this.#watcher.on('change', () => this.#watcher.isInterrupted() && stop.abort());
  }

  async perform(runner: Runner, config: GlobalConfig): Promise<void> {
    const watcher = this.#watcher;
    const { signal } = this.context;
    const interrupt = (): void => void watcher.setState({ interrupted: true });
    const interrupted = new Promise((resolve) => {
      watcher.on('change', () => watcher.isInterrupted() && resolve(undefined));
    });
    signal.addEventListener('abort', interrupt);
    try {
      await Promise.race([interrupted, this.#call(runner, config)]);
      await this.#workers.idle;
      if (this.#faults.length > 0) throw this.#faults[0];
      if (!watcher.isInterrupted()) this.#accountForTheRest();
    } finally {
      signal.removeEventListener('abort', interrupt);
      // Whatever the runner does from here on is not heard.
      interrupt();
      await this.#workers.idle;
    }
  }

  #call(runner: Runner, { maxWorkers, runInBand }: GlobalConfig): unknown {
    const { tests } = this.#assignment;
    const isSmall = (maxWorkers === 1 || tests.length === 1) && !this.#watcher.isWatchMode();
    const options = { serial: runInBand || isSmall || Boolean(runner.isSerial) };
    const callbacks: Callbacks = [
      (test) => this.#hear(test, (run) => run.begin()),
      (test, result) => this.#hear(test, (run) => this.#end(run, result)),
      (test, error) => this.#hear(test, (run) => run.finish(failureResult(run.file, error))),
    ];
    if (!runner.supportsEventEmitters) {
      return runner.runTests(tests, this.#watcher, ...callbacks, options);
    }
    runner.on?.('test-file-start', (payload) => callbacks[0](...payload));
    runner.on?.('test-file-success', (payload) => callbacks[1](...payload));
    runner.on?.('test-file-failure', (payload) => callbacks[2](...payload));
    runner.on?.('test-case-start', ([path, start]) => {
      const run = this.#assignment.runningAt(path);
      run?.listener.onCaseStart?.(run, start);
    });
    runner.on?.('test-case-result', ([path, result]) => {
      const run = this.#assignment.runningAt(path);
      run?.listener.onCaseResult?.(run, result);
    });
    return runner.runTests(tests, this.#watcher, options);
  }

  #hear(test: TestFile, tell: (run: FileRun) => void): Promise<void> {
    try {
      if (!this.#watcher.isInterrupted()) tell(this.#assignment.runOf(test));
    } catch (error) {
      this.#faults.push(error);
    }
    return Promise.resolve();
  }

  #end(run: FileRun, given: FileResult): void {
    const outcome = this.#workers.outcomes.get(run);
    const result = completeResult(run.file, given);
    if (!outcome && (result.coverage ?? result.v8Coverage)) {
      if (this.context.setup.globalConfig.collectCoverage) {
        return run.finish(failureResult(run.file, { message: FOREIGN_COVERAGE }));
      }
      result.coverage = result.v8Coverage = undefined;
    }
    run.finish(result, outcome);
  }

  /** A runner may leave files out, as a filter does. But one that it started is owed a result. */
  #accountForTheRest(): void {
    const message = 'The runner started this file, and ended without giving its result.';
    for (const run of this.runs.filter(({ hasEnded }) => !hasEnded)) {
      if (run.hasStarted) run.finish(failureResult(run.file, { message }));
      else run.listener.onLeftOut?.(run);
    }
  }
}
