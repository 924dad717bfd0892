import { Buffer } from 'node:buffer';
import { inspect, isDeepStrictEqual, types } from 'node:util';
import type { Properties } from '../values/kinds';
import { getObjectKeys, getSymbolKeys } from '../values/keys';
import type { Comparison } from './comparison';
import type { Pair } from './pair';
import { compareProperties } from './properties';

export type TypedArray = NodeJS.TypedArray;

/** Up to this many elements, listing every key costs less than avoiding it. */
const SHORT = 64;
const BLOCK = 16_384;

export const isTypedArray = (value: unknown): value is TypedArray =>
  ArrayBuffer.isView(value) && types.isTypedArray(value);

/** Compares two typed arrays of one kind at memory speed, and then their other properties. */
export function compareTypedArrays(pair: Pair<TypedArray>, comparison: Comparison): boolean {
  const { a, b } = pair;
  if (a.length !== b.length) {
    if (!comparison.report) return false;
    comparison.require(pair, 'length', a.length, b.length);
  }
  requireElements(pair, comparison, a, b);
  if (comparison.isSettled) return true;
  return compareProperties(
    pair as Pair as Pair<Properties>,
    comparison,
    extraKeys(a),
    extraKeys(b),
  );
}

/** Requires the elements that are not identical to be equal. A tester may yet say that they are. */
export function requireElements(
  pair: Pair,
  comparison: Comparison,
  a: TypedArray,
  b: TypedArray,
): void {
  const length = Math.min(a.length, b.length);
  const byBytes = length > SHORT && a[Symbol.toStringTag] === b[Symbol.toStringTag];
  for (let start = 0; start < length; start += BLOCK) {
    const end = Math.min(start + BLOCK, length);
    if (byBytes && Buffer.compare(bytes(a, start, end), bytes(b, start, end)) === 0) continue;
    for (let index = start; index < end; index++) {
      if (Object.is(a[index], b[index])) continue;
      // Asked at once: queueing millions of differing elements would exhaust memory.
      if (comparison.tries(pair, a[index], b[index])) continue;
      comparison.reject(pair, index, a[index], b[index]);
      if (comparison.isSettled) return;
    }
  }
}

function bytes(view: TypedArray, start: number, end: number): Uint8Array {
  const size = view.BYTES_PER_ELEMENT;
  return new Uint8Array(view.buffer, view.byteOffset + start * size, (end - start) * size);
}

/**
 * The enumerable keys that are not indices. The language can only list them after every index, but
 * Node's `inspect` skips those. So we read names from it, and have Node confirm that none is missed.
 */
export function extraKeys(view: TypedArray): PropertyKey[] {
  if (view.length > SHORT) {
    const text = inspect(view, {
      maxArrayLength: 0,
      depth: 0,
      customInspect: false,
      colors: false,
    });
    const names = new Set(text.match(/[A-Za-z_$][\w$]*(?='?: )/g));
    const keys = [
      ...[...names].filter((name) => Object.hasOwn(view, name)),
      ...getSymbolKeys(view),
    ];
    if (isDeepStrictEqual(view, twinOf(view, keys))) return keys;
  }
  return getObjectKeys(view).slice(view.length);
}

/** Another view of the same memory, with only the given properties. */
function twinOf(view: TypedArray, keys: PropertyKey[]): object {
  const View = Reflect.get(globalThis, view[Symbol.toStringTag]) as Uint8ArrayConstructor;
  const twin = new View(view.buffer, view.byteOffset, view.length);
  Object.setPrototypeOf(twin, Object.getPrototypeOf(view) as object);
  for (const key of keys) {
    Object.defineProperty(twin, key, { value: Reflect.get(view, key), enumerable: true });
  }
  return twin;
}
