import { print } from '../print';
import { compilePrintf, hasPrintfToken } from '../titles/printf';
import { compileVariables } from '../titles/variables';
import type { Table } from '../types';

/** Reads a table of arrays, of objects or of single values. */
export function readArray(table: unknown, title: string): Table {
  if (!Array.isArray(table)) {
    throw new TypeError(
      '`.each` must be called with an Array or Tagged Template Literal.\n\n' +
        `Instead was called with: ${print(table, { maxDepth: 1, min: true })}\n`,
    );
  }
  if (table.length === 0) {
    throw new Error('Error: `.each` called with an empty Array of table data.\n');
  }

  const items = [...(table as unknown[])];
  const spreads = items.every((item) => Array.isArray(item));
  const rows = spreads ? (items as unknown[][]) : items.map((item) => [item]);
  if (!spreads && !hasPrintfToken(title) && items.every(isObject)) {
    const fill = compileVariables(title);
    const titles = items.map((item, index) => fill(item, index).replaceAll('%%', '%'));
    return { rows, titles };
  }
  return { rows, titles: rows.map(compilePrintf(title)) };
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
