import type { Color } from '../format/colors';
import { findSpans } from './edits';
import type { Edit } from './edits';
import { tidy } from './tidy';

function shortestDiff(a: string, b: string): Edit[] {
  return findSpans(a, b).map(([kind, start, end]) => ({
    kind,
    text: (kind === 'a' ? a : b).slice(start, end),
  }));
}

/** Diffs two strings by character, in runs that a person would recognise. */
export const diffCharacters = (a: string, b: string): Edit[] => tidy(shortestDiff(a, b));

/** A diff by character as `jest-diff` gives it: -1 marks what only `a` has, 1 what only `b` has. */
export function diffStringsRaw(a: string, b: string, cleanup: boolean): [-1 | 0 | 1, string][] {
  const edits = cleanup ? diffCharacters(a, b) : shortestDiff(a, b);
  return edits.map(({ kind, text }) => [({ a: -1, common: 0, b: 1 } as const)[kind], text]);
}

/** One side's text, with what the other lacks in the given colour. */
export function highlight(edits: Edit[], side: 'a' | 'b', color: Color): string {
  return edits
    .map(({ kind, text }) => (kind === 'common' ? text : kind === side ? color(text) : ''))
    .join('');
}

/** Regroups a character diff into whole lines, with the changes in each highlighted. */
export function toLines(edits: Edit[], color: Color): Edit[] {
  const lines: Edit[] = [];
  const open: Record<'a' | 'b', Edit[]> = { a: [], b: [] };
  const changed: Record<'a' | 'b', Edit[]> = { a: [], b: [] };

  function closeLine(side: 'a' | 'b'): void {
    const parts = open[side].splice(0);
    // A line that changed as a whole needs no highlight.
    const text = parts.length === 1 ? parts[0]!.text : highlight(parts, side, color);
    changed[side].push({ kind: side, text });
  }

  const flush = () => lines.push(...changed.a.splice(0), ...changed.b.splice(0));

  for (const { kind, text } of edits) {
    const sides = kind === 'common' ? (['a', 'b'] as const) : [kind];
    const pieces = text.split('\n');
    for (const [index, piece] of pieces.entries()) {
      const endsLine = index < pieces.length - 1;
      if (kind === 'common' && endsLine && open.a.length + open.b.length === 0) {
        flush();
        lines.push({ kind, text: piece });
        continue;
      }
      for (const side of sides) {
        if (piece !== '') open[side].push({ kind, text: piece });
        if (endsLine) closeLine(side);
      }
      if (kind === 'common' && endsLine) flush();
    }
  }
  for (const side of ['a', 'b'] as const) if (open[side].length > 0) closeLine(side);
  flush();
  return lines;
}
