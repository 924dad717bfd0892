import { expectedColor, receivedColor } from '../format/colors';
import { ensureNoExpected } from '../format/guards';
import { matcherHint } from '../format/hint';
import { pluralize } from '../format/print';
import type { ExpectedAssertionsError } from '../types/context';
import type { BaseExpect } from '../types/expect';
import { setMessage } from './assertion-error';
import type { Callee, Scope } from './scope';

type Counting = Pick<
  BaseExpect,
  'assertions' | 'hasAssertions' | 'extractExpectedAssertionsErrors'
>;

/** The members of `expect` that demand and check a number of assertions. */
export function createCounting(scope: Scope): Counting {
  const { state } = scope;

  function errorAt(callee: Callee): Error {
    const error = new scope.Error();
    scope.captureStackTrace(error, callee);
    return error;
  }

  function assertions(count: number): void {
    state.expectedAssertionsNumber = count;
    state.expectedAssertionsNumberError = errorAt(assertions);
  }

  function hasAssertions(unexpected?: unknown): void {
    ensureNoExpected(unexpected, '.hasAssertions');
    state.isExpectingAssertions = true;
    state.isExpectingAssertionsError = errorAt(hasAssertions);
  }

  function extractExpectedAssertionsErrors(): ExpectedAssertionsError[] {
    const {
      assertionCalls: actual,
      expectedAssertionsNumber: count,
      isExpectingAssertions,
    } = state;
    state.assertionCalls = 0;
    state.expectedAssertionsNumber = null;
    state.isExpectingAssertions = false;
    state.numPassingAsserts = 0;

    const unmet: ExpectedAssertionsError[] = [];
    if (typeof count === 'number' && count !== actual) {
      const error = state.expectedAssertionsNumberError ?? new scope.Error();
      setMessage(error, wrongCount(count, actual));
      unmet.push({ actual: String(actual), error, expected: String(count) });
    }
    if (isExpectingAssertions && actual === 0) {
      const error = setMessage(state.isExpectingAssertionsError ?? new scope.Error(), noneMade());
      unmet.push({ actual: 'none', error, expected: 'at least one' });
    }
    return unmet;
  }

  return { assertions, hasAssertions, extractExpectedAssertionsErrors };
}

function wrongCount(expected: number, actual: number): string {
  const hint = matcherHint('.assertions', '', String(expected), { isDirectExpectCall: true });
  const wanted = expectedColor(pluralize('assertion', expected));
  const made = receivedColor(pluralize('assertion call', actual));
  return `${hint}\n\nExpected ${wanted} to be called but received ${made}.`;
}

function noneMade(): string {
  const hint = matcherHint('.hasAssertions', '', '', { isDirectExpectCall: true });
  const wanted = expectedColor('at least one assertion');
  return `${hint}\n\nExpected ${wanted} to be called but ${receivedColor('received none')}.`;
}
