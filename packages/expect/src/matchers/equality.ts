import {
  arrayBufferEquality,
  equals,
  getObjectSubset,
  iterableEquality,
  sparseArrayEquality,
  subsetEquality,
  typeEquality,
} from '@quipt/expect-utils';
import type { DifferenceOptions, Tester } from '@quipt/expect-utils';
import { explain } from '../explain/explain';
import { isHuge } from '../format/bounds';
import { dim } from '../format/colors';
import { printDiffOrStringify } from '../format/diff-or-stringify';
import { badExpected, badReceived } from '../format/guards';
import { printExpected, printReceived } from '../format/print';
import { stringify } from '../format/stringify';
import { isPrimitive, typeOf } from '../format/type-of';
import { equalityTesters, hint } from './use';
import type { BuiltinMatcher, Use } from './use';

const strictTesters = ({ customTesters }: Use): Tester[] => [
  ...customTesters,
  iterableEquality,
  typeEquality,
  sparseArrayEquality,
  arrayBufferEquality,
];

export const toBe: BuiltinMatcher = (use, received, expected) => {
  const pass = Object.is(received, expected);
  const message = () => {
    const heading = `${hint(use, undefined, { comment: 'Object.is equality' })}\n\n`;
    if (pass) return `${heading}Expected: not ${printExpected(expected)}`;
    const deeper = deepMatcherThatPasses(use, received, expected);
    const advice = `If it should pass with deep equality, replace "${use.name}" with "${deeper}"`;
    const shown = printDiffOrStringify(expected, received, layoutOf(use));
    const places =
      isPrimitive(received) || isHuge(received)
        ? explain(shown, received, expected, { testers: [iterableEquality] })
        : '';
    return heading + (deeper ? `${dim(advice)}\n\n` : '') + shown + places;
  };
  return { actual: received, expected, message, name: 'toBe', pass };
};

function deepMatcherThatPasses(use: Use, received: unknown, expected: unknown): string | undefined {
  try {
    if (['map', 'set'].includes(typeOf(expected))) return undefined;
    if (equals(received, expected, strictTesters(use), true)) return 'toStrictEqual';
    return equals(received, expected, equalityTesters(use)) ? 'toEqual' : undefined;
  } catch {
    // Advice is not worth losing the failure for.
    return undefined;
  }
}

function deepEquality(testersOf: (use: Use) => Tester[], strict: boolean): BuiltinMatcher {
  return (use, received, expected) => {
    const testers = testersOf(use);
    const pass = equals(received, expected, testers, strict);
    const message = () =>
      `${hint(use, undefined, { comment: 'deep equality' })}\n\n` +
      (pass
        ? printUnwantedMatch(received, expected, '\n')
        : printMismatch(use, received, expected, { testers, strict }));
    return { actual: received, expected, message, name: use.name, pass };
  };
}

export const toEqual = deepEquality(equalityTesters, false);
export const toStrictEqual = deepEquality(strictTesters, true);

export const toMatchObject: BuiltinMatcher = (use, received, expected) => {
  const rule = 'must be a non-null object';
  if (typeof received !== 'object' || !received)
    throw new Error(badReceived(hint(use), rule, received));
  if (typeof expected !== 'object' || !expected)
    throw new Error(badExpected(hint(use), rule, expected));

  const testers = [...use.customTesters, iterableEquality, subsetEquality];
  const pass = equals(received, expected, testers);
  const message = () => {
    if (pass) return `${hint(use)}\n\n${printUnwantedMatch(received, expected, '')}`;
    const shown = printDiffOrStringify(expected, relevantPart(use, received, expected), {
      ...layoutOf(use),
      testers: use.customTesters,
    });
    return `${hint(use)}\n\n${shown}${explain(shown, received, expected, { testers })}`;
  };
  return { message, pass };
};

function relevantPart(use: Use, received: object, expected: object): unknown {
  try {
    return isHuge(expected) ? received : getObjectSubset(received, expected, use.customTesters);
  } catch {
    return received;
  }
}

function layoutOf({ expand }: Use, suffix = '') {
  return {
    expectedLabel: `Expected${suffix}`,
    receivedLabel: `Received${suffix}`,
    expand: expand !== false,
  };
}

/** Two values that are not equal: side by side, and then the places where they differ. */
export function printMismatch(
  use: Use,
  received: unknown,
  expected: unknown,
  options: DifferenceOptions,
  labelSuffix = '',
): string {
  const shown = printDiffOrStringify(expected, received, {
    ...layoutOf(use, labelSuffix),
    testers: use.customTesters,
  });
  return shown + explain(shown, received, expected, options);
}

function printUnwantedMatch(received: unknown, expected: unknown, endIfAlike: string): string {
  const rest =
    stringify(expected) === stringify(received)
      ? endIfAlike
      : `\nReceived:     ${printReceived(received)}`;
  return `Expected: not ${printExpected(expected)}${rest}`;
}
