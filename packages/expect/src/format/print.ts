import { chalk, expectedColor, inverse, receivedColor } from './colors';
import { stringify } from './stringify';
import { typeOf } from './type-of';

const NUMBER_WORDS = 'zero one two three four five six seven eight nine ten eleven twelve thirteen';

/** Replaces the white space that ends each line with middle dots. */
export function showTrailingSpace(text: string): string {
  return text.replace(/(?<!\s)\s+/g, (space: string, start: number) => {
    const isLast = start + space.length === text.length;
    const end = isLast
      ? space.length
      : Math.max(0, space.lastIndexOf('\n'), space.lastIndexOf('\r'));
    return '·'.repeat(end) + space.slice(end);
  });
}

/** A value in the colour of what was expected. */
export const printExpected = (value: unknown): string =>
  expectedColor(showTrailingSpace(stringify(value)));

/** A value in the colour of what was received. */
export const printReceived = (value: unknown): string =>
  receivedColor(showTrailingSpace(stringify(value)));

/** Highlights the white space that ends each line. */
export function highlightTrailingWhitespace(text: string): string {
  return text.replace(/\s+$/gm, chalk().inverse('$&'));
}

/** A value's type and the value, each on a labelled line. */
export function printWithType<T>(name: string, value: T, print: (value: T) => string): string {
  const type = value == null ? '' : `${name} has type:  ${typeOf(value)}\n`;
  return `${type}${name} has value: ${print(value)}`;
}

/** `two apples`, `one apple`, `20 apples`. */
export function pluralize(word: string, count: number): string {
  return `${NUMBER_WORDS.split(' ')[count] ?? count} ${word}${count === 1 ? '' : 's'}`;
}

/** Returns a function that pads any of these labels, so that the values after them line up. */
export function getLabelPrinter(...labels: string[]): (label: string) => string {
  const width = Math.max(0, ...labels.map((label) => label.length));
  return (label) => `${label}: ${' '.repeat(width - label.length)}`;
}

/** Lines of `label: value` whose values line up. */
export function labelled(...rows: [label: string, value: string][]): string {
  const printLabel = getLabelPrinter(...rows.map(([label]) => label));
  return rows.map(([label, value]) => printLabel(label) + value).join('\n');
}

/** A received string with a part of it highlighted. Of a long one, only that part's surroundings. */
export function printReceivedSubstring(text: string, start: number, length: number): string {
  const reach = text.length > 20_000 ? 200 : Infinity;
  const escape = (part: string) => part.replace(/["\\]/g, '\\$&');
  const end = start + Math.min(length, reach);
  const before = (start > reach ? '…' : '') + escape(text.slice(Math.max(0, start - reach), start));
  const after = escape(text.slice(end, end + reach)) + (end + reach < text.length ? '…' : '');
  return receivedColor(`"${before}${inverse(escape(text.slice(start, end)))}${after}"`);
}

/** A received string with the match of a pattern highlighted. */
export function printReceivedMatch(text: string, match: RegExpExecArray | null): string {
  return match ? printReceivedSubstring(text, match.index, match[0].length) : printReceived(text);
}

/** A received array with one item highlighted. Of a long one, only that item's surroundings. */
export function printReceivedItem(items: readonly unknown[], index: number): string {
  const reach = items.length > 1000 ? 5 : Infinity;
  const start = Math.max(0, index - reach);
  const shown = items
    .slice(start, index + reach + 1)
    .map((item, offset) => (start + offset === index ? inverse(stringify(item)) : stringify(item)));
  if (start > 0) shown.unshift(`…${start} items`);
  if (index + reach + 1 < items.length) shown.push('…');
  return receivedColor(`[${shown.join(', ')}]`);
}
