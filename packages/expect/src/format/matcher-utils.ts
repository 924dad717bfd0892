import { iterableEquality, subsetEquality } from '@quipt/expect-utils';
import { alignMatched } from '../diff/align-matched';
import { SERIALIZABLE_PROPERTIES } from '../diff/copier';
import { diffStringsRaw } from '../diff/characters';
import { diffLinesUnified, diffLinesUnified2, diffStringsUnified } from '../diff/unified';
import { diffIfUseful } from '../diff/values';
import { chalk, dim } from './colors';
import type { Style } from './colors';
import { printDiffOrStringify } from './diff-or-stringify';
import {
  ensureActualIsNumber,
  ensureExpectedIsNonNegativeInteger,
  ensureExpectedIsNumber,
  ensureNoExpected,
  ensureNumbers,
} from './guards';
import { matcherErrorMessage, matcherHint } from './hint';
import {
  getLabelPrinter,
  highlightTrailingWhitespace,
  pluralize,
  printExpected,
  printReceived,
  printWithType,
} from './print';
import { stringify } from './stringify';

/** What a custom matcher has as `this.utils`: all that `jest-matcher-utils` exports, and diffs. */
export const matcherUtils = {
  get BOLD_WEIGHT(): Style {
    return chalk().bold;
  },
  get DIM_COLOR(): Style {
    return chalk().dim;
  },
  get EXPECTED_COLOR(): Style {
    return chalk().green;
  },
  get INVERTED_COLOR(): Style {
    return chalk().inverse;
  },
  get RECEIVED_COLOR(): Style {
    return chalk().red;
  },
  get SUGGEST_TO_CONTAIN_EQUAL(): string {
    return dim(
      'Looks like you wanted to test for object/array equality with the stricter `toContain` matcher. You probably need to use `toContainEqual` instead.',
    );
  },
  SERIALIZABLE_PROPERTIES,
  diff: diffIfUseful,
  diffLinesUnified,
  diffLinesUnified2,
  diffStringsRaw,
  diffStringsUnified,
  ensureActualIsNumber,
  ensureExpectedIsNonNegativeInteger,
  ensureExpectedIsNumber,
  ensureNoExpected,
  ensureNumbers,
  getLabelPrinter,
  highlightTrailingWhitespace,
  iterableEquality,
  matcherErrorMessage,
  matcherHint,
  pluralize,
  printDiffOrStringify: (
    expected: unknown,
    received: unknown,
    expectedLabel: string,
    receivedLabel: string,
    expand: boolean,
  ): string => printDiffOrStringify(expected, received, { expectedLabel, receivedLabel, expand }),
  printExpected,
  printReceived,
  printWithType,
  replaceMatchedToAsymmetricMatcher(expected: unknown, received: unknown, ..._cycles: unknown[][]) {
    const [replacedExpected, replacedReceived] = alignMatched(expected, received);
    return { replacedExpected, replacedReceived };
  },
  stringify,
  subsetEquality,
};

/** The type of `this.utils`. */
export type MatcherUtilities = typeof matcherUtils;
