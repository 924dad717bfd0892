import type { Activity, ConsoleEntry, FileOutcome, FileResult, Job } from '@quipt/protocol';
import type { PlannedTest, TestCaseResult, TestCaseStart } from '@quipt/protocol';
import type { TestFile, TestOutcome, WorkerEvent } from '@quipt/protocol';
import { describePlace } from './describe-place';
import { caseResult, caseStart, fileResult, fullNameOf, hasFailed } from './file-result';

export interface FileListener {
  onFileStart?(run: FileRun): void;
  onCaseStart?(run: FileRun, start: TestCaseStart): void;
  onCaseResult?(run: FileRun, result: TestCaseResult): void;
  /** Returns true if it has shown the entry, which then stays out of the file's result. */
  onConsole?(run: FileRun, entry: ConsoleEntry): boolean;
  /** Whether the result keeps only the console output that may explain a failure. */
  hidesLogsOfPasses?(run: FileRun): boolean;
  onFileEnd(run: FileRun, result: FileResult, outcome: FileOutcome): void;
  /** A custom runner chose not to run the file. */
  onLeftOut?(run: FileRun): void;
}

const NOT_RUN: TestOutcome = {
  status: 'pending',
  duration: null,
  numPassingAsserts: 0,
  startAt: null,
};

/** One run of one test file. Gathers its worker's events, so a crash loses none of them. */
export class FileRun {
  duration = 0;
  hasEnded = false;
  /** Each entry, with the tests that were running. */
  readonly #console: [ConsoleEntry, tests: number[]][] = [];
  readonly #running = new Set<number>();
  #plan: PlannedTest[] = [];
  #results: (TestCaseResult | undefined)[] = [];
  #activity: Activity | undefined;
  #start: number | undefined;

  constructor(
    readonly file: TestFile,
    readonly job: Job,
    readonly listener: FileListener,
  ) {}

  get hasStarted(): boolean {
    return this.#start !== undefined;
  }

  /** What the file is busy with, for a sentence: `in "adds"`, or `in a beforeAll hook`. */
  get place(): string {
    const names = [...this.#running].map((index) => fullNameOf(this.#planned(index)));
    return describePlace(this.#activity, names);
  }

  accept(event: WorkerEvent, workerId: number): void {
    switch (event.type) {
      case 'file-start':
        return this.begin(event.at);
      case 'progress':
        this.#activity = event.activity;
        return;
      case 'plan':
        this.#plan = event.tests;
        this.#results = new Array<undefined>(event.tests.length).fill(undefined);
        return;
      case 'test-start':
        this.#running.add(event.index);
        return this.listener.onCaseStart?.(this, caseStart(this.#planned(event.index)));
      case 'test-pass': {
        const { index, startAt, duration, asserts: numPassingAsserts } = event;
        return this.#endTest(index, { status: 'passed', duration, numPassingAsserts, startAt });
      }
      case 'test-end':
        return this.#endTest(event.index, event.outcome);
      case 'console':
        if (!this.listener.onConsole?.(this, event.entry))
          this.#console.push([event.entry, [...this.#running]]);
        return;
      case 'file-end':
        return this.#end(event.outcome, workerId, event.at);
    }
  }

  /** Ends the file without its worker: the tests that were running fail, or else the file does. */
  crash(explain: (place: string) => string, workerId: number): void {
    if (!this.hasStarted) this.begin();
    const culprits = this.#activity ? [] : [...this.#running];
    const left = this.#results.filter((result) => !result).length - culprits.length;
    const message =
      explain(this.place) +
      (left > 0
        ? `\n\n${left} more ${left === 1 ? 'test' : 'tests'} of this file did not run.`
        : '');

    const failure = { failureMessages: [message], failureDetails: [{ message }] };
    for (const index of culprits)
      this.#endTest(index, { ...NOT_RUN, status: 'failed', ...failure });
    const error = culprits.length > 0 ? undefined : { message, stack: null };
    this.#end({ error, openHandles: [], retire: true }, workerId);
  }

  begin(start = Date.now()): void {
    this.#start = start;
    this.listener.onFileStart?.(this);
  }

  /** Ends the file with a result that was put together elsewhere, by a custom runner. */
  finish(result: FileResult, outcome: FileOutcome = { openHandles: [], retire: false }): void {
    if (!this.hasStarted) this.begin();
    this.duration = result.perfStats.runtime;
    this.hasEnded = true;
    this.listener.onFileEnd(this, result, outcome);
  }

  #planned(index: number): PlannedTest {
    const test = this.#plan[index];
    if (!test) throw new Error(`A worker named test ${index}, which ${this.file.path} lacks.`);
    return test;
  }

  #endTest(index: number, outcome: TestOutcome): void {
    const hasStarted = this.#running.delete(index);
    const isNews = hasStarted || (outcome.status !== 'pending' && !this.#results[index]);
    const result = (this.#results[index] = caseResult(this.#planned(index), outcome));
    if (isNews) this.listener.onCaseResult?.(this, result);
  }

  #end(outcome: FileOutcome, workerId: number, end = Date.now()): void {
    const start = this.#start ?? end;
    const tests = this.#plan.map(
      (test, index) => this.#results[index] ?? caseResult(test, NOT_RUN),
    );
    this.duration = end - start;
    this.hasEnded = true;
    this.#plan = this.#results = [];
    const result = fileResult(this.file, tests, outcome, { start, end });
    result.workerId = workerId;
    const showsAll = !this.listener.hidesLogsOfPasses?.(this);
    const explains = (owners: number[]): boolean =>
      owners.length > 0
        ? owners.some((index) => tests[index]?.status === 'failed')
        : hasFailed(result);
    const logged = this.#console
      .splice(0)
      .filter(([, owners]) => showsAll || explains(owners))
      .map(([entry]) => entry);
    if (logged.length > 0) result.console = logged;
    this.listener.onFileEnd(this, result, outcome);
  }
}
