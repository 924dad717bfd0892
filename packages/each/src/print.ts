import type { PrettyFormatOptions } from 'pretty-format';

/** Prints with pretty-format, which most runs never need and so never load. */
export function print(value: unknown, options?: PrettyFormatOptions): string {
  return (require('pretty-format') as typeof import('pretty-format')).format(value, options);
}

/** Prints a value on one line and one level deep, as titles show it. */
export function printBriefly(value: unknown): string {
  if (typeof value === 'string') return `"${value.replace(/["\\]/g, '\\$&')}"`;
  if (typeof value === 'number') return Object.is(value, -0) ? '-0' : String(value);
  if (typeof value === 'boolean' || value == null) return String(value);
  return print(value, { maxDepth: 1, min: true });
}
