import { print } from '../print';
import { compilePrintf, hasPrintfToken } from '../titles/printf';
import { compileVariables } from '../titles/variables';
import type { Row } from '../types';

/** Reads a table of arrays, of objects or of single values. */
export function readArray(table: unknown, title: string): Row[] {
  if (!Array.isArray(table)) {
    throw new TypeError(
      '`.each` must be called with an Array or Tagged Template Literal.\n\n' +
        `Instead was called with: ${print(table, { maxDepth: 1, min: true })}\n`,
    );
  }
  if (table.length === 0) {
    throw new Error('Error: `.each` called with an empty Array of table data.\n');
  }

  const rows = [...(table as unknown[])];
  const spreads = rows.every((row) => Array.isArray(row));
  if (!spreads && !hasPrintfToken(title) && rows.every(isObject)) {
    const fill = compileVariables(title);
    return rows.map((row, index) => ({
      title: fill(row, index).replaceAll('%%', '%'),
      args: [row],
    }));
  }

  const fill = compilePrintf(title);
  return rows.map((row, index) => {
    const args = spreads ? (row as unknown[]) : [row];
    return { title: fill(args, index), args };
  });
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
