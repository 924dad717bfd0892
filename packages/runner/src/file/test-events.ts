import type { DescribeBlock, Event, State, TestEntry, TestError } from '@quipt/circus';
import type { EventSink, PlannedTest, TestOutcome } from '@quipt/protocol';
import { describeFailure, type Failure } from '../errors/describe-failure';
import { plainCopy } from '../errors/plain-copy';
import { placesIn, truncate } from '../errors/stack-text';
import type { Progress } from './progress';

interface Options {
  path: string;
  sink: EventSink;
  progress: Progress;
  expand: boolean;
  collectOnly: boolean;
}

const thrownBy = (error: TestError): unknown => (Array.isArray(error) ? error[0] : error);

export const describeTestError = (error: TestError, expand: boolean): Failure =>
  describeFailure(thrownBy(error), {
    declared: Array.isArray(error) ? error[1] : undefined,
    expand,
  });

/** Turns circus's events into the worker's. */
export class TestEvents {
  /** Every test, with its index in the plan. */
  readonly indexes = new Map<TestEntry, number>();
  /** How many errors each test had when its end was sent, by index. */
  readonly #errorsSent: number[] = [];

  constructor(private readonly options: Options) {}

  /** Sends the list of tests, in the order of the tree. */
  plan({ rootDescribeBlock, includeTestLocationInResult }: State): void {
    const tests: PlannedTest[] = [];
    const visit = (block: DescribeBlock, ancestorTitles: string[]): void => {
      for (const child of block.children) {
        if (child.type === 'describeBlock') {
          visit(child, [...ancestorTitles, child.name]);
          continue;
        }
        const test: PlannedTest = { title: child.name, ancestorTitles };
        if (child.mode) test.mode = child.mode;
        if (child.failing) test.failing = true;
        if (includeTestLocationInResult) {
          test.location = placesIn(this.options.path, child.asyncError.stack)[0];
        }
        this.indexes.set(child, tests.push(test) - 1);
      }
    };
    visit(rootDescribeBlock, []);
    this.options.sink.emit({ type: 'plan', tests });
  }

  readonly handle = (event: Event, { testTimeout }: State): void => {
    const { progress, sink } = this.options;
    switch (event.name) {
      case 'test_started':
        sink.emit({ type: 'test-start', index: this.#indexOf(event.test) });
        return progress.enterAndFlush(event.test.timeout || testTimeout);
      case 'test_fn_start':
        return progress.enter(event.test.timeout || testTimeout);
      case 'hook_start': {
        const { timeout, type } = event.hook;
        const activity = type === 'beforeAll' || type === 'afterAll' ? type : undefined;
        return progress.enter(timeout || testTimeout, activity);
      }
      case 'test_done':
        return this.#end(event.test);
      case 'test_todo':
        return this.#send(event.test, 'todo');
      case 'test_skip':
        if (event.test.skipReason !== undefined) this.#errorsSent[this.#indexOf(event.test)] = 0;
        return this.#send(event.test, 'pending');
    }
  };

  /** Ends again each test that an error reached after it had ended. */
  amend(): void {
    for (const [test, index] of this.indexes) {
      if (test.errors.length > (this.#errorsSent[index] ?? Infinity)) this.#send(test, 'failed');
    }
  }

  #indexOf(test: TestEntry): number {
    const index = this.indexes.get(test);
    if (index !== undefined) return index;
    throw new Error(`The test "${test.name}" was added after the run had started.`);
  }

  #end(test: TestEntry): void {
    const { errors, invocations, startedAt: startAt, duration, numPassingAsserts: asserts } = test;
    const index = this.#indexOf(test);
    this.#errorsSent[index] = errors.length;
    if (errors.length > 0) return this.#send(test, 'failed');
    if (invocations !== 1 || startAt === null || duration === null || this.options.collectOnly) {
      return this.#send(test, 'passed');
    }
    this.options.sink.emit({ type: 'test-pass', index, startAt, duration, asserts });
  }

  #send(test: TestEntry, status: TestOutcome['status']): void {
    const { collectOnly, expand, sink } = this.options;
    const describe = (error: TestError): string => describeTestError(error, expand).text;
    const errors = status === 'failed' ? test.errors : [];
    const outcome: TestOutcome = {
      status,
      duration: test.duration,
      startAt: test.startedAt,
      numPassingAsserts: test.numPassingAsserts,
      invocations: test.invocations,
      failureMessages: errors.map(describe),
      failureDetails: errors.map((error) => plainCopy(thrownBy(error))),
      retryReasons: test.retryReasons.map(describe),
    };
    if (status === 'pending' && test.skipReason) outcome.skipReason = truncate(test.skipReason);
    if (status === 'passed' && test.earlierErrors?.length) {
      outcome.flaky = true;
      outcome.earlierFailures = test.earlierErrors.map((each) => each.map(describe));
    }
    if (collectOnly && status === 'passed') outcome.wouldRun = true;
    sink.emit({ type: 'test-end', index: this.#indexOf(test), outcome });
  }
}
