import { types } from 'node:util';
import { equals } from '../compare/comparison';
import { extraKeys, isTypedArray, requireElements } from '../compare/typed-arrays';
import type { Tester } from '../types';
import { getObjectKeys, hasProperty } from '../values/keys';
import { inheritsFromError, isObject } from '../values/kinds';
import type { Properties } from '../values/kinds';
import { testerFromRule } from './from-rule';
import type { BuiltinTester } from './from-rule';
import { iterableEquality } from './iterable';

/** Whether an expected value lists properties to look for, rather than being matched whole. */
function isPattern(value: unknown): value is Properties {
  if (!isObject(value) || Array.isArray(value) || inheritsFromError(value)) return false;
  return !types.isDate(value) && !types.isSet(value) && !types.isMap(value);
}

/** Lets the first value have properties that the second does not mention, at every depth. */
export const subsetEquality: BuiltinTester = testerFromRule((pair, comparison) => {
  const { a, b } = pair;
  if (!isPattern(b)) return undefined;
  // As in Jest, a pattern that leads back to itself must from there on match exactly.
  if (comparison.trail.find(pair, 'b')) {
    return equals(
      a,
      b,
      comparison.testers.filter((tester) => tester !== subsetEquality),
    );
  }
  if (!isObject(a)) return getObjectKeys(b).length === 0;
  comparison.enterAfresh(pair);
  const areTypedArrays = isTypedArray(a) && isTypedArray(b);
  if (areTypedArrays) {
    if (a.length < b.length) comparison.reject(pair, 'length', a.length, b.length);
    requireElements(pair, comparison, a, b);
  }
  const keys = areTypedArrays ? extraKeys(b) : getObjectKeys(b);
  for (const key of keys) {
    if (comparison.isSettled) break;
    if (hasProperty(a, key)) comparison.require(pair, key, a[key], b[key]);
    else comparison.lacks(pair, key, 'received', b[key]);
  }
  return true;
});

/** The part of `object` that `subset` speaks of: what is worth showing when they do not match. */
export function getObjectSubset(
  object: unknown,
  subset: unknown,
  customTesters: readonly Tester[] = [],
  seen: WeakMap<object, unknown> = new WeakMap(),
): unknown {
  if (Array.isArray(object)) {
    if (!Array.isArray(subset) || subset.length !== object.length || seen.has(subset))
      return object;
    seen.set(subset, subset);
    const items = subset.map((item, index) =>
      getObjectSubset(object[index], item, customTesters, seen),
    );
    seen.delete(subset);
    return items;
  }
  if (!isObject(object) || !isObject(subset) || types.isDate(object)) return object;
  if (equals(object, subset, [...customTesters, iterableEquality, subsetEquality])) return subset;
  if (seen.has(object)) return seen.get(object);

  const trimmed: Properties = {};
  seen.set(object, trimmed);
  for (const key of getObjectKeys(object).filter((each) => hasProperty(subset, each))) {
    const value = getObjectSubset(object[key], subset[key], customTesters, seen);
    Object.defineProperty(trimmed, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
  seen.delete(object);
  return getObjectKeys(trimmed).length > 0 ? trimmed : object;
}
