import { equals } from '@quipt/expect-utils';
import { expectedColor, receivedColor } from '../format/colors';
import { badExpected, badReceived, ensureExpectedIsNonNegativeInteger } from '../format/guards';
import { matcherErrorMessage, matcherHint } from '../format/hint';
import { matcherUtils } from '../format/matcher-utils';
import {
  labelled,
  printExpected,
  printReceived,
  printReceivedItem,
  printReceivedMatch,
  printReceivedSubstring,
  printWithType,
} from '../format/print';
import { clip } from '../format/bounds';
import { typeOf } from '../format/type-of';
import { equalityTesters, hint, negation } from './use';
import type { BuiltinMatcher, Use, Verdict } from './use';

/** What was looked for, above where it was looked for. */
function printSearch(
  use: Use,
  what: string,
  expected: unknown,
  received: unknown,
  shown: string,
): string {
  const { not, pad } = negation(use);
  return labelled(
    [`Expected ${what}`, not + printExpected(expected)],
    [`Received ${typeOf(received)}`, pad + shown],
  );
}

function itemsOf(received: unknown, heading: () => string): readonly unknown[] {
  if (received == null)
    throw new Error(badReceived(heading(), 'must not be null nor undefined', received));
  return [...(received as Iterable<unknown>)];
}

export const toContain: BuiltinMatcher = (use, received, expected) => {
  const heading = () => hint(use, undefined, { comment: 'indexOf' });
  if (typeof received === 'string') return containsSubstring(use, received, expected, heading);

  const items = itemsOf(received, heading);
  const index = items.indexOf(expected);
  const message = () => {
    const shown =
      index >= 0 && Array.isArray(received)
        ? printReceivedItem(items, index)
        : printReceived(received);
    const testers = equalityTesters(use);
    const hasEqual = index < 0 && items.some((item) => equals(item, expected, testers));
    const advice = hasEqual ? `\n\n${matcherUtils.SUGGEST_TO_CONTAIN_EQUAL}` : '';
    return `${heading()}\n\n${printSearch(use, 'value', expected, received, shown)}${advice}`;
  };
  return { message, pass: index >= 0 };
};

function containsSubstring(
  use: Use,
  received: string,
  expected: unknown,
  heading: () => string,
): Verdict {
  if (typeof expected !== 'string') {
    const { name, isNot, promise } = use;
    const call = matcherHint(name, clip(received), String(expected), {
      comment: 'indexOf',
      isNot,
      promise,
    });
    const rule = `${expectedColor('expected')} value must be a string if ${receivedColor('received')} value is a string`;
    const facts = `${printWithType('Expected', expected, printExpected)}\n${printWithType('Received', received, printReceived)}`;
    throw new TypeError(matcherErrorMessage(call, rule, facts));
  }
  const index = received.indexOf(expected);
  const message = () => {
    const shown =
      index >= 0
        ? printReceivedSubstring(received, index, expected.length)
        : printReceived(received);
    return `${heading()}\n\n${printSearch(use, 'substring', expected, received, shown)}`;
  };
  return { message, pass: index >= 0 };
}

export const toContainEqual: BuiltinMatcher = (use, received, expected) => {
  const heading = () => hint(use, undefined, { comment: 'deep equality' });
  const items = itemsOf(received, heading);
  const testers = equalityTesters(use);
  const index = items.findIndex((item) => equals(item, expected, testers));
  const message = () => {
    const shown =
      index >= 0 && Array.isArray(received)
        ? printReceivedItem(items, index)
        : printReceived(received);
    return `${heading()}\n\n${printSearch(use, 'value', expected, received, shown)}`;
  };
  return { message, pass: index >= 0 };
};

export const toMatch: BuiltinMatcher = (use, received, expected) => {
  if (typeof received !== 'string')
    throw new TypeError(badReceived(hint(use), 'must be a string', received));
  if (typeof expected === 'string')
    return containsSubstring(use, received, expected, () => hint(use));
  if (typeof (expected as RegExp | undefined)?.test !== 'function') {
    throw new Error(badExpected(hint(use), 'must be a string or regular expression', expected));
  }
  // A copy, since a global pattern remembers where it last stopped.
  const match = new RegExp(expected as RegExp).exec(received);
  const message = () =>
    `${hint(use)}\n\n${printSearch(use, 'pattern', expected, received, printReceivedMatch(received, match))}`;
  return { message, pass: match !== null };
};

export const toHaveLength: BuiltinMatcher = (use, received, expected) => {
  const length = (received as { length?: unknown } | undefined)?.length;
  if (typeof length !== 'number') {
    throw new TypeError(
      badReceived(hint(use), 'must have a length property whose value must be a number', received),
    );
  }
  ensureExpectedIsNonNegativeInteger(expected, use.name, use);
  const message = () => {
    const { not, pad } = negation(use);
    const rows: [string, string][] = [
      ['Expected length', not + printExpected(expected)],
      ['Received length', printReceived(length)],
      [`Received ${typeOf(received)}`, pad + printReceived(received)],
    ];
    if (use.isNot) rows.splice(1, 1);
    return `${hint(use)}\n\n${labelled(...rows)}`;
  };
  return { message, pass: length === expected };
};
