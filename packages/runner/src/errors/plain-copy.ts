import { types } from 'node:util';
import { truncate } from './stack-text';

const DEPTH = 8;
const VALUES = 2000;
const STRING_LENGTH = 20_000;

/**
 * A bounded copy of any value, for reporters to read in the host. It runs none of the value's
 * code: proxies and getters are left out.
 */
export function plainCopy(root: unknown): unknown {
  const ancestors = new Set<object>();
  let budget = VALUES;

  function copy(value: unknown): unknown {
    budget--;
    if (typeof value === 'string') return truncate(value, STRING_LENGTH);
    if (typeof value === 'function' || typeof value === 'symbol') return undefined;
    if (typeof value !== 'object' || value === null) return value;
    if (types.isProxy(value)) return '[Proxy]';
    if (types.isDate(value)) return new Date(Date.prototype.getTime.call(value));
    if (types.isRegExp(value)) return new RegExp(value);
    if (ArrayBuffer.isView(value)) return `[${value.byteLength} bytes]`;
    if (ancestors.has(value)) return '[Circular]';
    if (ancestors.size >= DEPTH || budget <= 0) return '[Truncated]';

    ancestors.add(value);
    const isArray = Array.isArray(value);
    const result = isArray ? [] : {};
    const keys = isArray
      ? Array.from({ length: Math.min(value.length, budget) }, (_, index) => index)
      : Object.keys(value).slice(0, budget);
    for (const key of keys) {
      const own = Object.getOwnPropertyDescriptor(value, key);
      if (own && 'value' in own && key !== '__proto__') Reflect.set(result, key, copy(own.value));
    }
    ancestors.delete(value);
    return result;
  }

  try {
    return copy(root);
  } catch {
    return '[Unreadable]';
  }
}
