import { isAsymmetricMatcher, isError, isInstanceOf } from '@quipt/expect-utils';
import type { AsymmetricMatcher } from '@quipt/expect-utils';
import { printDiffOrStringify } from '../../format/diff-or-stringify';
import { badExpected, badReceived } from '../../format/guards';
import { printExpected, printReceivedMatch, printReceivedSubstring } from '../../format/print';
import { printExpectedClass, printReceivedClass, printReceivedSubclass } from '../instances';
import { hint, negation } from '../use';
import type { BuiltinMatcher, Use } from '../use';
import { signatureLabel, signatureOf } from './signature';
import { printStack } from './stack';
import { classOf, printThrown, toThrown } from './thrown';
import type { Thrown } from './thrown';

/** One kind of argument to `toThrow`. */
interface Criterion {
  accepts(thrown: Thrown): boolean;
  /** The lines that say what was expected. */
  wanted(): string;
  /** The whole comparison, given those lines. */
  contrast(wanted: string, thrown: Thrown): string;
}

export const toThrow: BuiltinMatcher = (use, received, expected) => {
  const heading = () => hint(use, expected === undefined ? '' : undefined);
  let thrown: Thrown | undefined;
  if (use.promise && isError(received)) {
    thrown = toThrown(received);
  } else if (typeof received === 'function') {
    try {
      (received as () => unknown)();
    } catch (error) {
      thrown = toThrown(error);
    }
  } else if (!use.promise) {
    throw new Error(badReceived(heading(), 'must be a function', received));
  }

  const criterion = criterionFor(use, expected);
  const message = () => {
    const wanted = criterion.wanted();
    if (thrown) return `${heading()}\n\n${criterion.contrast(wanted, thrown)}`;
    return `${heading()}\n\n${wanted && `${wanted}\n`}Received function did not throw`;
  };
  return { message, pass: thrown !== undefined && criterion.accepts(thrown) };
};

function criterionFor(use: Use, expected: unknown): Criterion {
  if (expected === undefined) return anything;
  if (typeof expected === 'function') return ofClass(use, expected);
  if (typeof expected === 'string') {
    const show = (text: string) =>
      printReceivedSubstring(text, text.indexOf(expected), expected.length);
    return withText(use, 'substring', expected, (text) => text.includes(expected), show);
  }
  if (typeof (expected as RegExp | null)?.test === 'function') {
    const pattern = expected as RegExp;
    const show = (text: string) => printReceivedMatch(text, pattern.exec?.(text) ?? null);
    return withText(use, 'pattern', pattern, (text) => pattern.test(text), show);
  }
  if (isAsymmetricMatcher(expected)) return matching(use, expected);
  if (typeof expected === 'object' && expected !== null) return like(use, expected as Error);
  throw new Error(
    badExpected(hint(use), 'must be a string or regular expression or class or error', expected),
  );
}

const anything: Criterion = {
  accepts: () => true,
  wanted: () => '',
  contrast: (_, thrown) =>
    printThrown(thrown, {
      name: 'Error name:    ',
      message: 'Error message: ',
      value: 'Thrown value: ',
    }),
};

function withText(
  use: Use,
  kind: string,
  expected: unknown,
  isIn: (text: string) => boolean,
  highlight: (text: string) => string,
): Criterion {
  const label = `Expected ${kind}: `;
  const { not, pad } = negation(use);
  const labels = {
    message: 'Received message:'.padEnd(label.length) + pad,
    value: 'Received value:'.padEnd(label.length) + pad,
  };
  return {
    accepts: ({ message }) => isIn(message),
    wanted: () => `${label}${not}${printExpected(expected)}\n`,
    contrast: (wanted, thrown) =>
      wanted +
      printThrown(
        thrown,
        labels,
        use.isNot && thrown.hasMessage ? highlight(thrown.message) : undefined,
      ),
  };
}

function ofClass({ isNot }: Use, expected: { name: string }): Criterion {
  return {
    accepts: ({ value }) => isInstanceOf(value, expected),
    wanted: () => printExpectedClass(expected, isNot),
    contrast(wanted, thrown) {
      const type = classOf(thrown);
      let actual = '';
      if (type && type !== expected)
        actual = isNot ? printReceivedSubclass(type, expected) : printReceivedClass(type);
      return `${wanted}${actual}\n${printThrown(thrown, { message: 'Received message: ', value: 'Received value: ' })}`;
    },
  };
}

function matching(use: Use, expected: AsymmetricMatcher): Criterion {
  const labels = {
    name: 'Received name:    ',
    message: 'Received message: ',
    value: 'Thrown value: ',
  };
  return {
    accepts: ({ value }) => expected.asymmetricMatch(value),
    wanted: () => `Expected asymmetric matcher: ${negation(use).not}${printExpected(expected)}\n`,
    contrast: (wanted, thrown) => `${wanted}\n${printThrown(thrown, labels)}`,
  };
}

function like(use: Use, expected: Error): Criterion {
  const { not, pad } = negation(use);
  const expectedLabel = `Expected ${signatureLabel(expected)}`;
  // The class only counts between errors of the user's realm: Jest sees no others as errors.
  const isOwnError = (value: unknown) =>
    Object.prototype.isPrototypeOf.call(use.RealmError.prototype, value as object);
  const hasClass = (value: unknown) =>
    !isOwnError(value) || !isOwnError(expected) || value instanceof expected.constructor;
  return {
    accepts: ({ value, message, hasMessage }) =>
      hasMessage &&
      message === expected.message &&
      signatureOf(value as Error) === signatureOf(expected) &&
      hasClass(value),
    wanted: () => `${expectedLabel}: ${not}${printExpected(signatureOf(expected))}\n`,
    contrast(wanted, thrown) {
      if (!thrown.hasMessage)
        return wanted + printThrown(thrown, { message: '', value: `Received value:   ${pad}` });
      const error = thrown.value as Error;
      if (use.isNot) return wanted + printStack(error);
      const layout = {
        expectedLabel,
        receivedLabel: `Received ${signatureLabel(error)}`,
        expand: true,
      };
      return `${printDiffOrStringify(signatureOf(expected), signatureOf(error), layout)}\n${printStack(error)}`;
    },
  };
}
