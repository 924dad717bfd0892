import { format } from 'node:util';
import { printBriefly } from '../print';

/** Stands in for a literal `%` while tokens are filled. Every printer leaves it as it is. */
const PERCENT = '\u{F0025}';
const TOKEN = /%[#Odfijops]/;
const INDEX_OR_VALUE_TOKEN = /(%[#$Odfijops])/;

/** Whether a title has a positional token. */
export function hasPrintfToken(title: string): boolean {
  return TOKEN.test(title.replaceAll('%%', PERCENT));
}

/** Prepares a title with tokens such as `%s` and `%#` once, to be filled for many rows. */
export function compilePrintf(title: string): (row: readonly unknown[], index: number) => string {
  const escaped = title.replaceAll('%%', PERCENT);
  const parts = escaped.split(INDEX_OR_VALUE_TOKEN);
  const tokens = parts.filter((_, at) => at % 2 === 1);
  const texts = parts.filter((_, at) => at % 2 === 0);
  const isRepeated = (token: string) => tokens.indexOf(token) !== tokens.lastIndexOf(token);
  if (texts.some((text) => text.includes('%')) || isRepeated('%#') || isRepeated('%$')) {
    return (row, index) => fillByRescanning(escaped, row, index);
  }

  const [start = '', ...ends] = texts.map((text) => text.replaceAll(PERCENT, '%'));
  return (row, index) => {
    // Joined at the end, since a title built with `+` would keep all its pieces in memory.
    const pieces: (string | number)[] = [start];
    let column = 0;
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at]!;
      if (token === '%#') pieces.push(index);
      else if (token === '%$') pieces.push(index + 1);
      else if (column === row.length) pieces.push(token);
      else {
        const value = row[column++];
        const text = printAs(token, value);
        if (typeof value !== 'string' && typeof value !== 'number' && text.includes('%')) {
          return fillByRescanning(escaped, row, index);
        }
        pieces.push(text);
      }
      pieces.push(ends[at]!);
    }
    return pieces.join('');
  };
}

/**
 * Jest scans the title afresh for each value, so a `%d` inside an object that it has just printed
 * takes the next value. Titles are snapshot keys, so we keep that and its kindred oddities.
 */
function fillByRescanning(title: string, row: readonly unknown[], index: number): string {
  let text = title.replace('%#', String(index)).replace('%$', String(index + 1));
  for (const cell of row) {
    const token = TOKEN.exec(text)?.[0];
    if (token === undefined) break;
    const value = typeof cell === 'string' ? cell.replaceAll('%', PERCENT) : cell;
    const isOurs = token === '%p' || token === '%j';
    text = isOurs ? text.replace(token, () => printAs(token, value)) : format(text, value);
  }
  return text.replaceAll(PERCENT, '%');
}

function printAs(token: string, value: unknown): string {
  if (token === '%p') return printBriefly(value);
  if (token === '%j') return printJson(value);
  if (token === '%s' && typeof value === 'string') return value;
  if (Number.isSafeInteger(value) && !Object.is(value, -0)) return String(value);
  return format(token, value);
}

function printJson(value: unknown): string {
  try {
    return format('%j', value);
  } catch {
    // JSON has no BigInt.
    return JSON.stringify(value, (_, each: unknown) =>
      typeof each === 'bigint' ? `${each}n` : each,
    );
  }
}
