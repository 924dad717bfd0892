import { print, printBriefly } from '../print';
import { compileVariables } from '../titles/variables';
import type { Table } from '../types';

/** Whether a table came from a tagged template. */
export function isTemplate(table: unknown): table is TemplateStringsArray {
  return Array.isArray(table) && 'raw' in table;
}

/** Reads a tagged template: a line of headings, then cells that fill one row after another. */
export function readTemplate(texts: readonly string[], cells: unknown[], title: string): Table {
  if (cells.length === 0) {
    throw new Error(
      texts[0]?.trim()
        ? 'Error: `.each` called with a Tagged Template Literal with no data, remember to interpolate with ${expression} syntax.\n'
        : 'Error: `.each` called with an empty Tagged Template Literal of table data.\n',
    );
  }
  const headings = readHeadings(texts[0] ?? '');
  if (cells.length % headings.length !== 0) throw unevenTable(headings, texts, cells);

  const objects = Array.from({ length: cells.length / headings.length }, (_, index) => {
    const start = index * headings.length;
    return Object.fromEntries(headings.map((heading, at) => [heading, cells[start + at]]));
  });
  return { rows: objects.map((row) => [row]), titles: objects.map(compileVariables(title)) };
}

function readHeadings(text: string): string[] {
  const line = /^\n[\t ]*(\S+(?:[\t ]*\|[\t ]*\S+)*)[\t ]*\n/.exec(text)?.[1];
  if (line === undefined) {
    throw new Error(
      'Table headings do not conform to expected format:\n\n' +
        `heading1 | headingN\n\nReceived:\n\n${print(text)}`,
    );
  }
  return line.split('|').map((heading) => heading.trim());
}

function unevenTable(headings: string[], texts: readonly string[], cells: unknown[]): Error {
  const lines: unknown[][] = [];
  cells.forEach((cell, at) => {
    if (texts[at]?.includes('\n') || at === 0) lines.push([]);
    lines.at(-1)?.push(cell);
  });
  const index = lines.findIndex((line) => line.length !== headings.length);
  const line = lines[index] ?? [];
  const missing = headings.length - (cells.length % headings.length);
  return new Error(
    `Not enough arguments supplied for given headings:\n${headings.join(' | ')}\n\n` +
      `Received:\n${print(cells)}\n\nMissing ${count(missing, 'argument')}\n\n` +
      `Row ${index + 1} has ${count(line.length, 'cell')} for ${count(headings.length, 'heading')}: ` +
      line.map(printBriefly).join(' | '),
  );
}

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
