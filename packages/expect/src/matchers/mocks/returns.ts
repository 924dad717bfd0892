import { equals } from '@quipt/expect-utils';
import { ensureExpectedIsNonNegativeInteger, ensureNoExpected } from '../../format/guards';
import { printExpected, printReceived } from '../../format/print';
import { stringify } from '../../format/stringify';
import { equalityTesters, negation } from '../use';
import type { BuiltinMatcher } from '../use';
import { firstIndices, indicesAround, printListing } from './listing';
import type { Selection } from './listing';
import { printCommon } from './print-calls';
import { indexOfNth, recordOf } from './record';
import type { MockRecord, Outcome } from './record';

const isReturn = ({ type }: Outcome) => type === 'return';
const countReturns = ({ results }: MockRecord) => results.filter(isReturn).length;

/** The number of calls is only news if some of them did not return. */
function printCallCount(record: MockRecord, label: string): string {
  const { length } = record.calls;
  return length === countReturns(record) ? '' : `\n${label}${printReceived(length)}`;
}

export const toHaveReturned: BuiltinMatcher = (use, received, unexpected) => {
  ensureNoExpected(unexpected, use.name, use);
  const record = recordOf(use, received, 'results', '');
  const { results } = record;
  const message = () => {
    const heading = `${record.heading()}\n\nExpected number of returns:`;
    const count = printReceived(countReturns(record));
    if (!use.isNot) {
      return `${heading} >= ${printExpected(1)}\nReceived number of returns:    ${count}${printCallCount(record, 'Received number of calls:      ')}`;
    }
    const listed = firstIndices(results, isReturn).map(
      (index) => `${index + 1}: ${printReceived(results[index]!.value)}`,
    );
    return `${heading} ${printExpected(0)}\nReceived number of returns: ${count}\n\n${listed.join('\n')}${printCallCount(record, '\nReceived number of calls:   ')}`;
  };
  return { message, pass: results.some(isReturn) };
};

export const toHaveReturnedTimes: BuiltinMatcher = (use, received, expected) => {
  ensureExpectedIsNonNegativeInteger(expected, use.name, use);
  const record = recordOf(use, received, 'results', 'expected');
  const count = countReturns(record);
  const message = () =>
    `${record.heading()}\n\nExpected number of returns: ${negation(use).not}${printExpected(expected)}` +
    (use.isNot
      ? printCallCount(record, '\nReceived number of calls:       ')
      : `\nReceived number of returns: ${printReceived(count)}${printCallCount(record, 'Received number of calls:   ')}`);
  return { message, pass: count === expected };
};

function returnedWith(selection: Selection): BuiltinMatcher {
  return (use, received, ...args) => {
    const isNth = selection === 'nth';
    const record = recordOf(use, received, 'results', 'expected', isNth);
    const { results } = record;
    const expected = args[isNth ? 1 : 0];
    const target = isNth
      ? indexOfNth(use, args[0], 'expected')
      : selection === 'last'
        ? results.length - 1
        : undefined;
    const testers = equalityTesters(use);
    const isMatch = (outcome: Outcome | undefined) =>
      outcome?.type === 'return' && equals(expected, outcome.value, testers);
    const pass = target === undefined ? results.some(isMatch) : isMatch(results[target]);

    function printOutcome(index: number): string {
      const outcome = results[index]!;
      if (outcome.type === 'throw') return 'function call threw an error';
      if (outcome.type === 'incomplete') return 'function call has not returned yet';
      return isMatch(outcome) ? printCommon(outcome.value) : printReceived(outcome.value);
    }

    function listing(): string {
      if (pass && results.length === 1 && stringify(results[0]!.value) === stringify(expected))
        return '';
      const matches = pass ? undefined : (index: number) => isMatch(results[index]);
      const indices =
        target === undefined
          ? firstIndices(results, pass ? isMatch : undefined)
          : indicesAround(target, results.length, matches);
      return printListing(
        indices,
        results.length === 1 && (target ?? 0) === 0,
        target,
        printOutcome,
        negation(use).pad,
      );
    }

    const message = () =>
      `${record.heading()}\n\n${isNth ? `n: ${args[0] as number}\n` : ''}` +
      `Expected: ${negation(use).not}${printExpected(expected)}\n${listing()}` +
      `\nNumber of returns: ${printReceived(countReturns(record))}${printCallCount(record, 'Number of calls:   ')}`;
    return { message, pass };
  };
}

export const toHaveReturnedWith = returnedWith('any');
export const toHaveLastReturnedWith = returnedWith('last');
export const toHaveNthReturnedWith = returnedWith('nth');
