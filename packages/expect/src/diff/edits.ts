/** A line, or a run of characters, that one side has or both have. */
export interface Edit {
  kind: 'a' | 'b' | 'common';
  text: string;
}

/** A stretch of one side, or of both. For a common one, the bounds are those in `b`. */
export type Span = [kind: Edit['kind'], start: number, end: number];

/** Finding the shortest diff is quadratic at worst. Past this many steps, a longer one will do. */
const MAX_STEPS = 30_000_000;

/** How to turn one sequence into the other. Between common spans, deletions come first. */
export function findSpans(a: ArrayLike<string>, b: ArrayLike<string>): Span[] {
  const { default: diffSequences } =
    require('@jest/diff-sequences') as typeof import('@jest/diff-sequences');
  const spans: Span[] = [];
  let [aDone, bDone, steps] = [0, 0, 0];

  function addCommon(length: number, aStart: number, bStart: number): void {
    if (aDone < aStart) spans.push(['a', aDone, aStart]);
    if (bDone < bStart) spans.push(['b', bDone, bStart]);
    if (length > 0) spans.push(['common', bStart, bStart + length]);
    [aDone, bDone] = [aStart + length, bStart + length];
  }

  function isCommon(aIndex: number, bIndex: number): boolean {
    if (++steps > MAX_STEPS) throw new RangeError('Too many steps');
    return a[aIndex] === b[bIndex];
  }

  try {
    diffSequences(a.length, b.length, isCommon, addCommon);
  } catch (error) {
    if (steps <= MAX_STEPS) throw error;
  }
  addCommon(0, a.length, b.length);
  return spans;
}

/** Diffs lines by `aKeys` and `bKeys`, which may leave out what is not to count, such as indentation. */
export function diffLines(a: string[], b: string[], aKeys = a, bKeys = b): Edit[] {
  return findSpans(aKeys, bKeys).flatMap(([kind, start, end]) =>
    (kind === 'a' ? a : b).slice(start, end).map((text) => ({ kind, text })),
  );
}
