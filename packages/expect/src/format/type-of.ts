import { types } from 'node:util';

/** The name that messages give to a value's type: `typeof`, with the common built-ins told apart. */
export function typeOf(value: unknown): string {
  if (value === null) return 'null';
  if (typeof value !== 'object') return typeof value;
  if (Array.isArray(value)) return 'array';
  // As in Jest, an instance of a subclass is just an object.
  const name = (value.constructor as { name?: unknown } | undefined)?.name;
  if (name === 'RegExp' && types.isRegExp(value)) return 'regexp';
  if (name === 'Map' && types.isMap(value)) return 'map';
  if (name === 'Set' && types.isSet(value)) return 'set';
  return name === 'Date' && types.isDate(value) ? 'date' : 'object';
}

/** Whether the value is neither an object nor a function. */
export const isPrimitive = (value: unknown): boolean => Object(value) !== value;
