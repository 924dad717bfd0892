/**
 * The text by which `toThrow` compares two errors: the message or, for an error with a cause, all
 * its properties but the stack as JSON. Failure messages show it, so its form is Jest's.
 */
export function signatureOf(error: Error): string {
  return error.cause ? JSON.stringify(toPlain(error, new Set())) : error.message;
}

/** What a message calls an error's signature. */
export const signatureLabel = (error: Error): string =>
  error.cause === undefined ? 'message' : 'message and cause';

function toPlain(value: unknown, enclosing: Set<unknown>): unknown {
  if (value === undefined || typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || value === null) return value;
  if (enclosing.has(value)) return undefined;
  enclosing.add(value);
  const keys = Object.getOwnPropertyNames(value)
    .filter((key) => key !== 'stack')
    .sort();
  const plain = Array.isArray(value)
    ? value.map((item) => toPlain(item, enclosing))
    : Object.fromEntries(keys.map((key) => [key, toPlain(Reflect.get(value, key), enclosing)]));
  enclosing.delete(value);
  return plain;
}
