import { isAsymmetricMatcher, isError } from '@quipt/expect-utils';
import type { Tester } from '@quipt/expect-utils';
import { alignMatched } from '../diff/align-matched';
import { diffCharacters, highlight } from '../diff/characters';
import { diffStringsUnified } from '../diff/unified';
import { diffValues } from '../diff/values';
import { isHuge, MAX_STRING } from './bounds';
import { chalk, expectedColor, inverse, receivedColor } from './colors';
import { labelled, printExpected, printReceived, showTrailingSpace } from './print';
import { stringify } from './stringify';
import { isPrimitive, typeOf } from './type-of';

const MAX_DIFF_LINES = 2000;
const MAX_DIFF_LENGTH = 200_000;

/** How to set two values side by side. */
export interface Layout {
  expectedLabel: string;
  receivedLabel: string;
  /** Whether to show unchanged lines that are far from any change. */
  expand: boolean;
  /** Values that these call equal are shown as unchanged. */
  testers?: readonly Tester[];
}

/** Two values as a diff where that helps, and otherwise each on its own line. */
export function printDiffOrStringify(expected: unknown, received: unknown, layout: Layout): string {
  const { expectedLabel, receivedLabel } = layout;
  if (typeof expected === 'string' && typeof received === 'string') {
    const isShort = (text: string) => text.length > 0 && text.length <= MAX_STRING;
    if (isShort(expected) && isShort(received) && expected !== received) {
      return printStrings(expected, received, layout);
    }
  }
  const diff = isLineDiffable(expected, received) && tryDiff(expected, received, layout);
  if (diff) return diff;

  const isCutShort = typeof expected === 'string' ? expected.length > MAX_STRING : isHuge(expected);
  const looksSame = !isCutShort && stringify(expected) === stringify(received);
  return labelled(
    [expectedLabel, printExpected(expected)],
    [receivedLabel, looksSame ? 'serializes to the same string' : printReceived(received)],
  );
}

const diffOptions = ({ expectedLabel, receivedLabel, expand }: Layout) => ({
  aAnnotation: expectedLabel,
  bAnnotation: receivedLabel,
  expand,
  includeChangeCounts: true,
});

function printStrings(expected: string, received: string, layout: Layout): string {
  if (expected.includes('\n') || received.includes('\n')) {
    return diffStringsUnified(expected, received, {
      ...diffOptions(layout),
      changeLineTrailingSpaceColor: (text) => chalk().bgYellow(text),
      commonLineTrailingSpaceColor: (text) => chalk().bgYellow(text),
      emptyFirstOrLastLinePlaceholder: '↵',
    });
  }
  const edits = diffCharacters(expected, received);
  const hasCommon = edits.some(({ kind }) => kind === 'common');
  const print = (side: 'a' | 'b') =>
    showTrailingSpace(stringify(highlight(edits, side, hasCommon ? inverse : (text) => text)));
  return labelled(
    [layout.expectedLabel, expectedColor(print('a'))],
    [layout.receivedLabel, receivedColor(print('b'))],
  );
}

/** A diff of two values, if there is one of a readable length. One that is too long is collapsed. */
export function tryDiff(expected: unknown, received: unknown, layout: Layout): string | undefined {
  if (isHuge(expected) || isHuge(received)) return undefined;
  try {
    const sides = alignMatched(expected, received, layout.testers);
    for (const expand of new Set([layout.expand, false])) {
      const diff = diffValues(...sides, diffOptions({ ...layout, expand }));
      if (
        !diff?.includes(`- ${layout.expectedLabel}`) ||
        !diff.includes(`+ ${layout.receivedLabel}`)
      )
        break;
      if (diff.length <= MAX_DIFF_LENGTH && diff.split('\n').length <= MAX_DIFF_LINES) return diff;
    }
  } catch {
    // A getter threw, or there was more to print than it seemed. One line each will do.
  }
  return undefined;
}

/** Whether two values are of one kind, and of a kind that prints on several lines. */
export function isLineDiffable(expected: unknown, received: unknown): boolean {
  const type = typeOf(expected);
  if (type !== typeOf(received)) return false;
  if (typeof expected === 'string' && typeof received === 'string') {
    return (
      expected !== '' && received !== '' && (expected.includes('\n') || received.includes('\n'))
    );
  }
  if (isPrimitive(expected) || ['date', 'function', 'regexp'].includes(type)) return false;
  if (isError(expected) && isError(received)) return false;
  return !isAsymmetricMatcher(received);
}
