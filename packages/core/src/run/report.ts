import type { FileResult, GlobalConfig, Reporter, RunResult, TestFile } from '@quipt/protocol';
import type { RunFailure, TestCaseResult, TestCaseStart } from '@quipt/protocol';
import { formatFailures } from '@quipt/reporters';
import {
  addFileResult,
  emptyRunResult,
  failFlakyTests,
  failIfFlaky,
  hasPassed,
} from '@quipt/results/internal';
import { lateFailure, obsoleteSnapshots, reporterFailure } from './run-failures';
import { SerialQueue } from './serial-queue';

/** Adds up the results of a run, and tells the reporters of each in order. */
export class Report {
  readonly result: RunResult;
  readonly #stop = new AbortController();
  readonly #errors: unknown[] = [];
  readonly #unheard: Set<TestFile>;
  #isFinished = false;
  readonly #queue = new SerialQueue((error) => {
    this.#errors.push(error);
    this.#stop.abort();
  });

  constructor(
    private readonly reporters: Reporter[],
    private readonly files: TestFile[],
    private readonly config: GlobalConfig,
    startTime: number,
  ) {
    this.result = emptyRunResult(files.length, startTime);
    this.#unheard = new Set(files);
  }

  /** Aborts when no more files should run: `bail` is reached, or a reporter threw. */
  get stopSignal(): AbortSignal {
    return this.#stop.signal;
  }

  /** Whether every file has been heard from. */
  get isWhole(): boolean {
    return this.#unheard.size === 0;
  }

  async start(): Promise<void> {
    const { maxWorkers, runInBand } = this.config;
    const durations = this.files.map(({ duration }) => duration ?? 0);
    const longest = durations.reduce((max, each) => Math.max(max, each), 0);
    const share = durations.reduce((sum, each) => sum + each, 0) / (runInBand ? 1 : maxWorkers);
    const estimatedTime = Math.ceil(Math.max(longest, share) / 1000);
    this.#tell((each) => each.onRunStart?.(this.result, { estimatedTime, showStatus: !runInBand }));
    await this.#settle();
  }

  fileStarted(file: TestFile): void {
    this.#tell((each) =>
      each.onTestFileStart ? each.onTestFileStart(file) : each.onTestStart?.(file),
    );
  }

  caseStarted(file: TestFile, start: TestCaseStart): void {
    this.#tell((each) => each.onTestCaseStart?.(file, start));
  }

  caseEnded(file: TestFile, result: TestCaseResult): void {
    if (this.config.failOnFlakyTests) failIfFlaky(result);
    this.#tell((each) => each.onTestCaseResult?.(file, result));
  }

  fileEnded(file: TestFile, result: FileResult): void {
    if (this.config.failOnFlakyTests) failFlakyTests(result);
    this.#queue.add(() => {
      const { config } = file.context;
      const runnersOwn = config.runner === undefined ? null : result.failureMessage;
      result.failureMessage = runnersOwn ?? formatFailures(result, config, this.config);
      addFileResult(this.result, result);
      this.#unheard.delete(file);
      const { bail } = this.config;
      if (bail > 0 && this.result.numFailedTests >= bail) this.#stop.abort();
    });
    this.#tell((each) =>
      each.onTestFileResult
        ? each.onTestFileResult(file, result, this.result)
        : each.onTestResult?.(file, result, this.result),
    );
    // Kept for every file, these would exhaust the host.
    this.#queue.add(() => (result.console = result.coverage = result.v8Coverage = undefined));
  }

  /** As in Jest, a file that a custom runner does not run is in the total and nowhere else. */
  fileLeftOut(file: TestFile): void {
    this.#unheard.delete(file);
  }

  /** Tells of a file that ran elsewhere or earlier, as if it ran now. */
  replay(file: TestFile, result: FileResult): void {
    this.fileStarted(file);
    for (const test of result.testResults)
      if (test.status !== 'pending') this.caseEnded(file, test);
    this.fileEnded(file, result);
  }

  /** @param amend Gets the result when it holds every file, before reporters see it whole. */
  async finish(amend?: (result: RunResult) => void | Promise<void>): Promise<RunResult> {
    const { result } = this;
    await this.#settle();
    await amend?.(result);

    const { snapshot } = result;
    snapshot.didUpdate = this.config.updateSnapshot === 'all';
    snapshot.failure =
      !snapshot.didUpdate && snapshot.unchecked + snapshot.unmatched + snapshot.filesRemoved > 0;
    const { isWhole } = this;
    result.success = isWhole && hasPassed(result);

    const contexts = new Set(this.files.map(({ context }) => context));
    this.#tell((each) => each.onRunComplete?.(contexts, result));
    await this.#settle();
    // As in Jest, it is decided after the reporters, by the counts as they have left them.
    result.success = isWhole && hasPassed(result);
    const errors = this.reporters.flatMap((each) => each.getLastError?.() ?? []);
    this.#fail([...obsoleteSnapshots(snapshot), ...errors.map(reporterFailure)]);
    this.#isFinished = true;
    return result;
  }

  /** Tells of the final verdict of a finished run, which what was thrown since can still spoil. */
  async conclude(...thrown: unknown[]): Promise<void> {
    if (!this.#isFinished) return;
    this.#fail(thrown.map(lateFailure));
    this.#tell((each) => each.onVerdict?.(this.result));
    await this.#settle();
  }

  #fail(failures: RunFailure[]): void {
    if (failures.length === 0) return;
    (this.result.runFailures ??= []).push(...failures);
    this.result.success = false;
  }

  #tell(call: (reporter: Reporter) => unknown): void {
    for (const reporter of this.reporters) this.#queue.add(() => call(reporter));
  }

  async #settle(): Promise<void> {
    await this.#queue.drain();
    if (this.#errors.length > 0) throw this.#errors[0];
  }
}
