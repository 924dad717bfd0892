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
  if (diff && diff.includes(`- ${expectedLabel}`) && diff.includes(`+ ${receivedLabel}`))
    return diff;

  const looksSame = stringify(expected) === stringify(received) && !isHuge(expected);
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

function tryDiff(expected: unknown, received: unknown, layout: Layout): string | null {
  if (isHuge(expected) || isHuge(received)) return null;
  try {
    return diffValues(...alignMatched(expected, received, layout.testers), diffOptions(layout));
  } catch {
    return null;
  }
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
