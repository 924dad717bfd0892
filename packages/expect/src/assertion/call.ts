import { isError } from '@quipt/expect-utils';
import { builtinMatchers } from '../matchers/builtin-matchers';
import type { SyncExpectationResult } from '../types/context';
import { framesOf, JestAssertionError, setMessage } from './assertion-error';
import { createCallContext } from './context';
import { isThenable, track } from './promises';
import { checkResult, messageOf, plainMessage } from './result';
import type { Callee } from './scope';
import type { Subject } from './subject';

/** One use of a matcher, from the user's call to its verdict. */
export class Call {
  private origin: JestAssertionError | undefined;
  private isSoft: boolean;

  constructor(
    readonly subject: Subject,
    readonly name: string,
    private readonly args: unknown[],
    private readonly callee: Callee,
  ) {
    // A test that is meant to fail is judged by whether it throws.
    this.isSoft = subject.isSoft && !subject.scope.state.testFailing;
  }

  /** An error whose stack is the user's call. Ask for it before that call returns. */
  captureOrigin(): JestAssertionError {
    return (this.origin ??= this.subject.scope.createError(this.callee));
  }

  /** Makes a failure wait for the runner, instead of being thrown. */
  soften(): void {
    this.isSoft = true;
  }

  /** Matches and concludes. There is a promise only if the matcher is asynchronous. */
  assert(received: unknown): Promise<void> | undefined {
    const result = this.match(received);
    if (!isThenable(result)) return void this.conclude(checkResult(result), received);
    this.captureOrigin();
    return track(this.subject.scope, async () =>
      this.conclude(checkResult(await result), received),
    );
  }

  /** Runs the matcher, and returns whatever it does. */
  match(received: unknown): unknown {
    const { name, args } = this;
    const { scope, isNot, promise } = this.subject;
    const custom = scope.customMatchers.get(name);
    if (custom) return custom.call(createCallContext(this), received, ...args);
    try {
      const { customTesters, state } = scope;
      const use = {
        name,
        isNot,
        promise,
        customTesters,
        expand: state.expand,
        RealmError: scope.Error,
      };
      return builtinMatchers.get(name)!(use, received, ...args);
    } catch (error) {
      throw this.blameCaller(error);
    }
  }

  /** Whether the result is the one asked for. */
  accepts(result: SyncExpectationResult): boolean {
    return result.pass !== this.subject.isNot;
  }

  /** Counts the assertion, and fails it if it must. */
  conclude(result: SyncExpectationResult, received: unknown): void {
    const { state } = this.subject.scope;
    state.assertionCalls++;
    if (this.accepts(result)) state.numPassingAsserts++;
    else this.fail(this.describe(result, received), result);
  }

  /** Throws the failure or, if the assertion is soft, leaves it for the runner. */
  fail(reason: string, result?: SyncExpectationResult): void {
    const { scope, label } = this.subject;
    const message = label === undefined ? reason : `${label}\n\n${reason}`;
    const error = this.origin
      ? setMessage(this.origin, message)
      : scope.createError(this.callee, message);
    if (result) error.matcherResult = { ...result, message };
    if (!this.isSoft || scope.nesting > 0) throw error;
    scope.state.suppressedErrors.push(error);
  }

  /** A value that defeats a built-in matcher's message must not hide that the assertion failed. */
  private describe(result: SyncExpectationResult, received: unknown): string {
    try {
      return messageOf(result);
    } catch (error) {
      if (this.subject.scope.customMatchers.has(this.name)) throw error;
      return plainMessage(this.name, this.subject, received, this.args);
    }
  }

  /** An error out of a built-in matcher is about its arguments, so it points at the user's call. */
  private blameCaller(error: unknown): unknown {
    try {
      if (!isError(error) || error instanceof JestAssertionError) return error;
      error.stack = `${error.name}: ${error.message}${framesOf(this.captureOrigin())}`;
    } catch {
      // A getter threw something frozen or hostile. It goes on as it is.
    }
    return error;
  }
}
