import { types } from 'node:util';
import { requireElements } from '../compare/typed-arrays';
import { compareStructure } from '../compare/structure';
import { isObject } from '../values/kinds';
import { isSameClass } from '../values/realms';
import { testerFromRule } from './from-rule';

/** Tells instances of different classes apart. A built-in class is the same in every realm. */
export const typeEquality = testerFromRule(({ a, b }) => {
  if (a == null || b == null || (Array.isArray(a) && Array.isArray(b))) return undefined;
  return isSameClass(a.constructor, b.constructor) ? undefined : false;
});

/** Tells a hole in an array from `undefined`. */
export const sparseArrayEquality = testerFromRule((pair, comparison) => {
  if (!Array.isArray(pair.a) || !Array.isArray(pair.b)) return undefined;
  pair.strict = true;
  return compareStructure(pair, comparison);
});

/** Compares two ArrayBuffers, or two DataViews, by their bytes. */
export const arrayBufferEquality = testerFromRule((pair, comparison) => {
  const a = bytesOf(pair.a);
  const b = a && bytesOf(pair.b);
  if (!a || !b || types.isDataView(pair.a) !== types.isDataView(pair.b)) return undefined;
  if (a.length !== b.length) return false;
  comparison.trail.enter(pair);
  requireElements(pair, comparison, a, b);
  return true;
});

function bytesOf(value: unknown): Uint8Array | undefined {
  if (!isObject(value) || !('byteLength' in value)) return undefined;
  if (types.isArrayBuffer(value)) return new Uint8Array(value);
  if (!types.isDataView(value)) return undefined;
  return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
}
