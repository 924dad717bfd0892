import fc from 'fast-check';
import * as jestDiff from 'jest-diff';
import * as jestUtils from 'jest-matcher-utils';
import { matcherUtils } from '../src';
import { useColor } from './support/messages';

type Functions = Record<string, (...args: unknown[]) => unknown>;

const text = fc.string({
  unit: fc.constantFrom('a', 'b', 'foo', ' ', '\n', '.', '"', '\r', '😀'),
  maxLength: 16,
  size: 'max',
});
const lines = fc.array(fc.constantFrom('a', 'a', 'a', 'a', 'b', '', 'c '), {
  maxLength: 30,
  size: 'max',
});
const value = fc.anything({
  key: fc.constantFrom('a', 'b'),
  values: [fc.nat(3), text, fc.constant(undefined)],
  maxDepth: 2,
  withDate: true,
  withMap: true,
  withSet: true,
});
const word = fc.constantFrom('', 'word', undefined);
const flag = fc.boolean();
const diffOptions = fc.record(
  { expand: flag, contextLines: fc.nat(3), includeChangeCounts: flag, omitAnnotationLines: flag },
  { requiredKeys: [] },
);
const hintOptions = fc.record({
  comment: word,
  isDirectExpectCall: flag,
  isNot: flag,
  promise: word,
  secondArgument: word,
});
const labels = [fc.constant('Want'), fc.constant('Received')];
const guarded = [value, fc.constant('.toPass'), fc.constantFrom(undefined, { isNot: true })];

/** What a call returns or throws, with the pairs of a raw diff as plain arrays. */
function resultOf(call: () => unknown): unknown {
  try {
    const result = call();
    return Array.isArray(result) ? result.map((edit) => [edit[0], edit[1]]) : result;
  } catch (error) {
    return { threw: (error as Error).message };
  }
}

describe.each([false, true])('with colour: %p', (color) => {
  useColor(color);

  test.each([
    ['diff', [value, value, diffOptions]],
    ['diffLinesUnified', [lines, lines, diffOptions]],
    ['diffLinesUnified2', [lines, lines, lines, lines, diffOptions]],
    ['diffStringsRaw', [text, text, flag]],
    ['diffStringsUnified', [text, text, diffOptions]],
    ['ensureActualIsNumber', guarded],
    ['ensureExpectedIsNonNegativeInteger', guarded],
    ['ensureExpectedIsNumber', guarded],
    ['ensureNoExpected', guarded],
    ['highlightTrailingWhitespace', [text]],
    ['matcherErrorMessage', [text, text, word]],
    ['matcherHint', [fc.constantFrom('toPass', '.not.toPass'), word, word, hintOptions]],
    ['pluralize', [text, fc.nat(15)]],
    ['printDiffOrStringify', [text, text, ...labels, flag]],
    ['printDiffOrStringify', [value, value, ...labels, flag]],
    ['printExpected', [value]],
    ['printReceived', [value]],
    ['printWithType', [text, value, fc.constant(jestUtils.stringify)]],
    ['stringify', [value, fc.nat(3), fc.nat(3)]],
    ['BOLD_WEIGHT', [text]],
    ['DIM_COLOR', [text]],
    ['EXPECTED_COLOR', [text]],
    ['INVERTED_COLOR', [text]],
    ['RECEIVED_COLOR', [text]],
  ] as const)('%s prints what Jest’s prints', (name, parameters) => {
    const [theirs, ours] = [{ ...jestDiff, ...jestUtils }, matcherUtils] as unknown as Functions[];
    const agrees = (args: unknown[]) => {
      expect(resultOf(() => ours![name]!(...args))).toEqual(
        resultOf(() => theirs![name]!(...args)),
      );
    };
    fc.assert(fc.property(fc.tuple<unknown[]>(...parameters), agrees), { seed: 1, numRuns: 40 });
  });
});

test('everything that jest-matcher-utils exports is here', () => {
  expect(Object.keys(matcherUtils)).toEqual(expect.arrayContaining(Object.keys(jestUtils)));
});
