import { equals } from '@quipt/expect-utils';
import { printReceived, printExpected } from '../../format/print';
import { ensureExpectedIsNonNegativeInteger, ensureNoExpected } from '../../format/guards';
import { stringify } from '../../format/stringify';
import { equalityTesters, negation } from '../use';
import type { BuiltinMatcher } from '../use';
import { firstIndices, indicesAround, printListing } from './listing';
import type { Selection } from './listing';
import {
  printExpectedArguments,
  printMismatchedCalls,
  printReceivedArguments,
} from './print-calls';
import { indexOfNth, recordOf } from './record';

export const toHaveBeenCalled: BuiltinMatcher = (use, received, unexpected) => {
  ensureNoExpected(unexpected, use.name, use);
  const record = recordOf(use, received, 'calls', '');
  const { calls } = record;
  const message = () => {
    const heading = `${record.heading()}\n\nExpected number of calls:`;
    const count = printReceived(calls.length);
    if (!use.isNot)
      return `${heading} >= ${printExpected(1)}\nReceived number of calls:    ${count}`;
    const listed = firstIndices(calls).map(
      (index) => `${index + 1}: ${printReceivedArguments(calls[index]!)}`,
    );
    return `${heading} ${printExpected(0)}\nReceived number of calls: ${count}\n\n${listed.join('\n')}`;
  };
  return { message, pass: calls.length > 0 };
};

export const toHaveBeenCalledTimes: BuiltinMatcher = (use, received, expected) => {
  ensureExpectedIsNonNegativeInteger(expected, use.name, use);
  const record = recordOf(use, received, 'calls', 'expected');
  const { length } = record.calls;
  const message = () =>
    `${record.heading()}\n\nExpected number of calls: ${negation(use).not}${printExpected(expected)}` +
    (use.isNot ? '' : `\nReceived number of calls: ${printReceived(length)}`);
  return { message, pass: length === expected };
};

function calledWith(selection: Selection): BuiltinMatcher {
  return (use, received, ...args) => {
    const isNth = selection === 'nth';
    const record = recordOf(use, received, 'calls', '...expected', isNth);
    const { calls } = record;
    const expected = isNth ? args.slice(1) : args;
    const target = isNth
      ? indexOfNth(use, args[0], '...expected')
      : selection === 'last'
        ? calls.length - 1
        : undefined;
    const testers = equalityTesters(use);
    const isMatch = (call: unknown[] | undefined) =>
      call?.length === expected.length &&
      expected.every((value, index) => equals(value, call[index], testers));
    const pass = target === undefined ? calls.some(isMatch) : isMatch(calls[target]);

    function details(): string {
      const matches = pass ? undefined : (index: number) => isMatch(calls[index]);
      const indices =
        target === undefined
          ? firstIndices(calls, pass ? isMatch : undefined)
          : indicesAround(target, calls.length, matches);
      const isOnly = calls.length === 1 && (target ?? 0) === 0;
      if (!pass) return printMismatchedCalls(use, { calls, expected, indices, isOnly, target });
      const wanted = `Expected: not ${printExpectedArguments(expected)}\n`;
      if (calls.length === 1 && stringify(calls[0]) === stringify(expected)) return wanted;
      return (
        wanted +
        printListing(
          indices,
          isOnly,
          target,
          (index) => printReceivedArguments(calls[index]!, expected, testers),
          negation(use).pad,
        )
      );
    }
    const message = () =>
      `${record.heading()}\n\n${isNth ? `n: ${args[0] as number}\n` : ''}${details()}\nNumber of calls: ${printReceived(calls.length)}`;
    return { message, pass };
  };
}

export const toHaveBeenCalledWith = calledWith('any');
export const toHaveBeenLastCalledWith = calledWith('last');
export const toHaveBeenNthCalledWith = calledWith('nth');
