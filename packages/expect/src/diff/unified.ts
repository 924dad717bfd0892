import { diffCharacters, toLines } from './characters';
import { diffLines } from './edits';
import { styleOf } from './options';
import type { DiffOptions } from './options';
import { render } from './render';

/** Splitting the empty string gives one line, but it has none. */
const orNone = (lines: string[]) => (lines.length === 1 && lines[0] === '' ? [] : lines);

/** A diff of two lists of lines. */
export function diffLinesUnified(a: string[], b: string[], options?: DiffOptions): string {
  return render(diffLines(orNone(a), orNone(b)), styleOf(options));
}

/** A diff that compares one form of the lines and shows another. */
export function diffLinesUnified2(
  aShown: string[],
  bShown: string[],
  aCompared: string[],
  bCompared: string[],
  options?: DiffOptions,
): string {
  const [a, b, aKeys, bKeys] = [
    orNone(aShown),
    orNone(bShown),
    orNone(aCompared),
    orNone(bCompared),
  ];
  if (a.length !== aKeys.length || b.length !== bKeys.length)
    return diffLinesUnified(a, b, options);
  return render(diffLines(a, b, aKeys, bKeys), styleOf(options));
}

/** A diff of two strings by line, with the changes inside each line highlighted. */
export function diffStringsUnified(a: string, b: string, options?: DiffOptions): string {
  if (a !== b && a !== '' && b !== '') {
    // With a break after every line, the last lines align as the others do.
    const end = a.includes('\n') || b.includes('\n') ? '\n' : '';
    const edits = diffCharacters(a + end, b + end);
    const sharesText = edits.some(
      ({ kind, text }, index) => kind === 'common' && (index < edits.length - 1 || text !== end),
    );
    if (sharesText) {
      const style = styleOf(options);
      return render(toLines(edits, style.changeColor), style);
    }
  }
  return diffLinesUnified(a.split('\n'), b.split('\n'), options);
}
