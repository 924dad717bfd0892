import { isAsymmetricMatcher } from '../values/kinds';
import type { Properties } from '../values/kinds';
import { getObjectKeys } from '../values/keys';
import type { Comparison } from './comparison';
import type { Pair } from './pair';

const { hasOwn } = Object;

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
    if (inSameOrder || isEnumerable(b, key)) comparison.require(pair, key, value, b[key]);
    else if (mayMatchAbsence(pair, value)) comparison.require(pair, key, value, b[key]);
    else if (pair.strict || value !== undefined) comparison.lacks(pair, key, 'expected', value);
  }
  if (inSameOrder) return true;
  for (const key of bKeys) {
    if (comparison.isSettled) break;
    if (isEnumerable(a, key)) continue;
    const value = b[key];
    if (mayMatchAbsence(pair, value)) comparison.require(pair, key, a[key], value);
    else if (pair.strict || value !== undefined) comparison.lacks(pair, key, 'received', value);
  }
  return true;
}

const isEnumerable = (object: object, key: PropertyKey) =>
  Object.prototype.propertyIsEnumerable.call(object, key);

/** A matcher gets its say on a missing property, unless the keys must be the same. */
const mayMatchAbsence = (pair: Pair, value: unknown) => !pair.strict && isAsymmetricMatcher(value);

/** Compares two arrays: their lengths, their elements, and any other properties. */
export function compareElements(pair: Pair<unknown[]>, comparison: Comparison): boolean {
  const { a, b } = pair;
  const aKeys = getObjectKeys(a);
  const bKeys = getObjectKeys(b);
  if (a.length !== b.length && !comparison.report) return false;

  if (isDense(a, aKeys) && isDense(b, bKeys) && a.length === b.length) {
    for (let index = 0; index < a.length && !comparison.isSettled; index++) {
      comparison.require(pair, index, a[index], b[index]);
    }
    return true;
  }
  if (a.length !== b.length) comparison.require(pair, 'length', a.length, b.length);
  const objects = pair as Pair as Pair<Properties>;
  return compareProperties(objects, comparison, aKeys.map(asIndex), bKeys.map(asIndex));
}

/** Whether the array has every index and nothing else. Indices come first among keys. */
function isDense(array: unknown[], keys: PropertyKey[]): boolean {
  const last = array.length - 1;
  return (
    keys.length === array.length && (last < 0 || (keys[last] === `${last}` && hasOwn(array, last)))
  );
}

const asIndex = (key: PropertyKey) =>
  typeof key === 'string' && /^(?:0|[1-9]\d{0,9})$/.test(key) ? Number(key) : key;
