import type { PrettyFormatOptions } from 'pretty-format';

/** Prints a value for a failure message, even one that throws when it is looked at. */
export function print(value: unknown, options?: PrettyFormatOptions): string {
  const { format } = require('pretty-format') as typeof import('pretty-format');
  try {
    return format(value, options);
  } catch {
    return '[a value that cannot be printed]';
  }
}
