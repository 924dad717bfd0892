import { fullName } from '@quipt/circus';
import type { Circus, DescribeBlock, Event, TestEntry, TestError } from '@quipt/circus';
import { createExpect, type Expect } from '@quipt/expect';
import { fileClock } from '@quipt/isolation';
import { sleep } from '@quipt/isolation/internal';
import { snapshotMatchers, type SnapshotSerializer, type SnapshotState } from '@quipt/snapshot';
import type { Leftovers } from '../process/open-handles';

interface Options {
  global: typeof globalThis;
  circus: Circus;
  snapshots: SnapshotState;
  testPath: string;
  expand: boolean;
}

/** A file's `expect`, kept in step with its tests and snapshots. */
export class Expectations {
  readonly expect: Expect;
  #unsettled = 0;

  constructor(private readonly options: Options) {
    const { global, circus, snapshots, testPath, expand } = options;
    const onSettled = (): void => void this.#unsettled--;
    this.expect = createExpect({
      global,
      sharesState: true,
      onAsyncAssertion: () => (this.#unsettled++, onSettled),
    });
    this.expect.extend(snapshotMatchers as never);
    Object.assign(this.expect, {
      addSnapshotSerializer: (plugin: SnapshotSerializer) => snapshots.addSerializer(plugin),
    });
    this.expect.setState({
      expand,
      testPath,
      snapshotState: snapshots,
      currentTestIdentity: circus.currentTest,
      currentConcurrentTestName() {
        const test = circus.currentTest();
        return test?.concurrent ? fullName(test) : undefined;
      },
    });
  }

  readonly handle = (event: Event): void => {
    switch (event.name) {
      case 'test_start':
        this.expect.setState({
          currentTestName: fullName(event.test),
          testFailing: event.test.failing,
        });
        return;
      case 'test_done':
        return this.#collect(event.test);
      case 'test_skip':
        // A test that skipped itself owes none of the assertions that it had announced.
        if (event.test.skipReason !== undefined) this.expect.extractExpectedAssertionsErrors();
        return;
      case 'test_retry':
        return this.options.snapshots.clear(event.test);
      case 'describe_retry':
        return this.#forgetSnapshots(event.describeBlock);
    }
  };

  /**
   * Waits for assertions that nobody awaited, so that one that fails can fail its test. It gives up
   * when nothing is left that could settle them, or after `timeout` milliseconds.
   */
  async settle(timeout: number, leftovers: Pick<Leftovers, 'isBusy'>): Promise<void> {
    const deadline = fileClock.now() + timeout;
    for (let isBusy = true; this.#unsettled > 0 && isBusy && fileClock.now() < deadline;) {
      await sleep(1);
      isBusy = leftovers.isBusy;
    }
  }

  /** Whether `expect` holds something that will fail the next test to finish. */
  hasPendingFailure(): boolean {
    const { expectedAssertionsNumber, isExpectingAssertions, suppressedErrors } =
      this.expect.getState();
    return (
      expectedAssertionsNumber !== null || isExpectingAssertions || suppressedErrors.length > 0
    );
  }

  /** Soft failures that no test has taken, such as those of an `afterAll` hook. */
  takeSuppressed(): Error[] {
    const { suppressedErrors } = this.expect.getState();
    if (suppressedErrors.length > 0) this.expect.setState({ suppressedErrors: [] });
    return suppressedErrors;
  }

  #forgetSnapshots(block: DescribeBlock): void {
    for (const child of block.children) {
      if (child.type === 'test') this.options.snapshots.clear(child);
      else this.#forgetSnapshots(child);
    }
  }

  #collect(test: TestEntry): void {
    test.numPassingAsserts = this.expect.getState().numPassingAsserts;
    const miscounts = this.expect.extractExpectedAssertionsErrors();
    const errors: TestError[] = [...this.takeSuppressed(), ...miscounts.map(({ error }) => error)];
    test.errors.push(...errors);
  }
}
