import { getObjectKeys } from '../values/keys';
import { isAsymmetricMatcher } from '../values/kinds';
import type { Properties } from '../values/kinds';
import type { Comparison } from './comparison';
import type { Pair } from './pair';

const { hasOwn } = Object;
// eslint-disable-next-line @typescript-eslint/unbound-method -- always given a receiver
const { propertyIsEnumerable } = Object.prototype;

/** Compares two objects at the given keys of each. */
export function compareProperties(
  pair: Pair<Properties>,
  comparison: Comparison,
  aKeys: readonly PropertyKey[],
  bKeys: readonly PropertyKey[],
): boolean {
  const { a, b } = pair;
  let inSameOrder = aKeys.length === bKeys.length;
  for (let index = 0; index < aKeys.length && !comparison.isSettled; index++) {
    const key = aKeys[index]!;
    const value = a[key];
    inSameOrder &&= key === bKeys[index];
    if (inSameOrder || propertyIsEnumerable.call(b, key) || mayBeAbsent(pair, value, b, key)) {
      comparison.require(pair, key, value, b[key]);
    } else {
      comparison.lacks(pair, key, 'expected', value);
    }
  }
  if (inSameOrder) return true;
  for (const key of bKeys) {
    if (comparison.isSettled) break;
    if (propertyIsEnumerable.call(a, key)) continue;
    const value = b[key];
    if (mayBeAbsent(pair, value, a, key)) comparison.require(pair, key, a[key], value);
    else comparison.lacks(pair, key, 'received', value);
  }
  return true;
}

/** Unless strict, `undefined` and matchers are compared with whatever reading the other side gives. */
function mayBeAbsent(pair: Pair, value: unknown, other: object, key: PropertyKey): boolean {
  return !pair.strict && (value === undefined || isAsymmetricMatcher(value)) && !hasOwn(other, key);
}

/**
 * Compares two arrays: their elements and any other properties. As in Jest, only a strict
 * comparison minds the length, so `[1]` otherwise equals `[1, undefined]`.
 */
export function compareElements(pair: Pair<unknown[]>, comparison: Comparison): boolean {
  const { a, b } = pair;
  const [aKeys, bKeys] = [getObjectKeys(a), getObjectKeys(b)];
  if (a.length === b.length && isDense(a, aKeys) && isDense(b, bKeys)) {
    for (let index = 0; index < a.length && !comparison.isSettled; index++) {
      comparison.require(pair, index, a[index], b[index]);
    }
    return true;
  }
  if (pair.strict && a.length !== b.length && aKeys.length === bKeys.length) {
    comparison.reject(pair, 'length', a.length, b.length);
  }
  const objects = pair as Pair as Pair<Properties>;
  if (!comparison.report) return compareProperties(objects, comparison, aKeys, bKeys);
  return compareProperties(objects, comparison, aKeys.map(asIndex), bKeys.map(asIndex));
}

/** Whether the array has every index and nothing else. Indices come first among keys. */
function isDense({ length }: unknown[], keys: PropertyKey[]): boolean {
  return keys.length === length && (length === 0 || keys[length - 1] === `${length - 1}`);
}

const asIndex = (key: PropertyKey) =>
  typeof key === 'string' && /^(?:0|[1-9]\d{0,9})$/.test(key) ? Number(key) : key;
