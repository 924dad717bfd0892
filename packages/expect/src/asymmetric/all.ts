import { types } from 'node:util';
import {
  equals,
  findDifferences,
  isAsymmetricMatcher,
  isError,
  iterableEquality,
} from '@quipt/expect-utils';
import { isThenable } from '../assertion/promises';
import type { Scope } from '../assertion/scope';
import { printReceived } from '../format/print';
import { stringify } from '../format/stringify';
import { ScopedMatcher } from './scoped-matcher';
import type { Finding } from './scoped-matcher';

type Check = (value: unknown) => unknown;

/** A wrong use of `expect.all`. An enclosing one must not take it for a mere mismatch. */
class Misuse extends TypeError {}

const ASYNCHRONOUS =
  'expect.all() cannot wait for an async function, because values are compared synchronously. ' +
  'Await what you need first, then assert on it.';

const isCheck = (condition: unknown): condition is Check =>
  typeof condition === 'function' && !isAsymmetricMatcher(condition);

/** `expect.all`. */
export class All extends ScopedMatcher<unknown[]> {
  constructor(scope: Scope, conditions: unknown[]) {
    if (conditions.length === 0) {
      throw new Misuse('expect.all() needs at least one matcher or function of assertions.');
    }
    if (conditions.some(types.isAsyncFunction)) throw new Misuse(ASYNCHRONOUS);
    super(scope, conditions, false);
  }

  asymmetricMatch(other: unknown): boolean {
    return this.sample.every((condition) =>
      isCheck(condition)
        ? this.failureOf(condition, other) === undefined
        : equals(other, condition, this.testers()),
    );
  }

  toString(): string {
    return 'All';
  }

  override getExpectedType(): string {
    return 'any';
  }

  override toAsymmetricMatcher(): string {
    return `All<${this.sample.map((condition) => stringify(condition)).join(', ')}>`;
  }

  explain(other: unknown): Finding[] {
    const findings = this.sample.flatMap((condition): Finding[] => {
      if (!isCheck(condition))
        return findDifferences(other, condition, { testers: this.testers() });
      const reason = this.failureOf(condition, other);
      return reason === undefined
        ? []
        : [{ path: [], received: other, expected: condition, reason }];
    });
    return findings.map((finding) => ({ ...finding, isNews: true }));
  }

  private testers() {
    return [...this.scope.customTesters, iterableEquality];
  }

  /** A function may run any number of times, so the assertions in it are not counted. */
  private failureOf(check: Check, value: unknown): string | undefined {
    const { scope } = this;
    const { assertionCalls, numPassingAsserts } = scope.state;
    let returned: unknown;
    scope.nesting++;
    try {
      returned = check(value);
    } catch (error) {
      if (error instanceof Misuse) throw error;
      return isError(error) ? error.message : `Threw ${printReceived(error)}`;
    } finally {
      scope.nesting--;
      Object.assign(scope.state, { assertionCalls, numPassingAsserts });
    }
    if (isThenable(returned)) {
      returned.then(undefined, () => {});
      throw new Misuse(ASYNCHRONOUS);
    }
    // A predicate given by mistake must not match everything.
    return returned === false ? 'The function returned false.' : undefined;
  }
}
