import { compareMaps, compareSets } from '../compare/collections';
import type { Comparison } from '../compare/comparison';
import type { Pair } from '../compare/pair';
import { compareProperties } from '../compare/properties';
import { closesCycle } from '../compare/structure';
import { compareTypedArrays, isTypedArray } from '../compare/typed-arrays';
import type { TypedArray } from '../compare/typed-arrays';
import { isA, isObject } from '../values/kinds';
import type { Properties } from '../values/kinds';
import { isSameClass } from '../values/realms';
import { testerFromRule } from './from-rule';

type Collection = Properties & Iterable<unknown>;

/** An iterator may never end. */
const MAX_ITEMS = 20_000_000;

const isCollection = (value: unknown): value is Collection =>
  isObject(value) && !Array.isArray(value) && Boolean(value[Symbol.iterator]);

/** Immutable.js marks its kinds with properties such as `@@__IMMUTABLE_SET__@@`. */
const isImmutable = (value: Properties, kind: string) =>
  Boolean(value[`@@__IMMUTABLE_${kind}__@@`]);

/** Compares Sets and Maps in any order, and other iterables in theirs. Arrays are left alone. */
export const iterableEquality = testerFromRule((pair, comparison) => {
  const { a, b } = pair;
  if (!isCollection(a) || !isCollection(b)) return undefined;
  if (!isSameClass(a.constructor, b.constructor)) return false;
  if (a === b) return true;
  const cycle = closesCycle(pair, comparison);
  if (cycle !== undefined) return cycle;
  if (isTypedArray(a) && isTypedArray(b)) {
    return compareTypedArrays(pair as Pair<TypedArray>, comparison);
  }

  // As in Jest, `undefined` properties inside a collection are ignored even by toStrictEqual.
  pair.strict = false;
  if (a.size !== undefined) {
    if (a.size !== b.size) return false;
    const isUnordered = !isImmutable(a, 'ORDERED');
    if (isA('Set', a) || (isUnordered && isImmutable(a, 'SET'))) {
      return compareSets(pair as Pair<Set<unknown>>, comparison);
    }
    if (isA('Map', a) || (isUnordered && isImmutable(a, 'KEYED'))) {
      return compareMaps(pair as Pair<Map<unknown, unknown>>, comparison);
    }
  }
  if (!compareSequences(pair as Pair<Collection>, comparison)) return false;
  // The properties of these are caches and tree nodes, which vary with how they were built.
  if (['LIST', 'ORDERED', 'RECORD'].some((kind) => isImmutable(a, kind))) return true;
  return compareProperties(pair as Pair<Collection>, comparison, Object.keys(a), Object.keys(b));
});

function compareSequences(pair: Pair<Collection>, comparison: Comparison): boolean {
  const others = pair.b[Symbol.iterator]();
  let index = 0;
  for (const item of pair.a) {
    const other = others.next();
    if (other.done) return false;
    comparison.require(pair, index, item, other.value);
    if (comparison.isSettled) return true;
    if (++index > MAX_ITEMS) {
      throw new RangeError(`Cannot compare iterables of more than ${MAX_ITEMS} items.`);
    }
  }
  return Boolean(others.next().done);
}
