import { startDeadline } from '@quipt/isolation/internal';
import type { Hook, TestEntry } from '../types/state';
import { now, stopTimer } from './time';

/** How a test or hook ended. The box lets `undefined` be thrown like anything else. */
export type Outcome = { error: unknown } | undefined;

/** Node fires a longer timer at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** A test or hook that outlives its call. Its first outcome counts, be that the timeout. */
export class PendingCall {
  isOver = false;
  readonly outcome: Promise<Outcome>;
  private resolve!: (outcome: Outcome) => void;
  private readonly timer: NodeJS.Timeout;

  /** @param calledAt When the function was called, if it has been. */
  constructor(subject: TestEntry | Hook, timeout: number, calledAt?: number) {
    this.outcome = new Promise((resolve) => (this.resolve = resolve));
    // A timer set after the call must still win a tie with those that the call has set.
    const left = calledAt === undefined ? timeout : timeout - (now() - calledAt) - 1;
    this.timer = startDeadline(
      () => this.end({ error: timeoutMessage(subject, timeout) }),
      Math.min(Math.max(left, 1), LONGEST_TIMER),
    );
  }

  end(outcome: Outcome): void {
    this.isOver = true;
    stopTimer(this.timer);
    this.resolve(outcome);
  }
}

/** A string, as in Jest: there is no stack to give but that of the declaration. */
function timeoutMessage(subject: TestEntry | Hook, timeout: number): string {
  const what = subject.type === 'test' ? 'a test' : (subject.label ?? 'a hook');
  const waiting = subject.fn.length > 0 ? ' while waiting for `done()` to be called' : '';
  return (
    `Exceeded timeout of ${timeout} ms for ${what}${waiting}.\n` +
    'Add a timeout value to this test to increase the timeout, if this is a long-running test. ' +
    'See https://jestjs.io/docs/api#testname-fn-timeout.'
  );
}
