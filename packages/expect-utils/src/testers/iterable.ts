import { compareMaps, compareSets } from '../compare/collections';
import { equals } from '../compare/comparison';
import type { Comparison } from '../compare/comparison';
import type { Pair } from '../compare/pair';

import { isA, isObject } from '../values/kinds';
import type { Properties } from '../values/kinds';
import { isSameClass } from '../values/realms';
import { testerFromRule } from './from-rule';

type Collection = Properties & Iterable<unknown>;

/** An iterator may never end. */
const MAX_ITEMS = 20_000_000;
/** Below this depth items are queued, to spare the call stack. */
const MAX_RECURSION = 100;

function isCollection(value: unknown): value is Collection {
  if (!isObject(value) || typeof value[Symbol.iterator] !== 'function') return false;
  return !Array.isArray(value) && !ArrayBuffer.isView(value);
}

/** Immutable.js marks its kinds with properties such as `@@__IMMUTABLE_SET__@@`. */
const isImmutable = (value: Properties, kind: string) =>
  Boolean(value[`@@__IMMUTABLE_${kind}__@@`]);

/** Compares Sets and Maps in any order, and other iterables in theirs. Arrays of all kinds are left alone. */
export const iterableEquality = testerFromRule((pair, comparison) => {
  const { a, b } = pair;
  if (!isCollection(a) || !isCollection(b)) return undefined;
  if (!isSameClass(a.constructor, b.constructor)) return false;
  if (a === b) return true;
  const outer = comparison.trail.find(pair, 'a');
  if (outer) return outer.b === b;

  const compare = comparerFor(a, b);
  if (!compare) return undefined;
  comparison.enterAfresh(pair);
  if (a.size !== undefined && a.size !== b.size) comparison.reject(pair, 'size', a.size, b.size);
  return comparison.isSettled || compare(pair as Pair<never>, comparison);
});

function comparerFor(
  a: Collection,
  b: Collection,
): ((pair: Pair<never>, comparison: Comparison) => boolean) | undefined {
  if (a.size !== undefined) {
    const isUnordered = (kind: string) => isImmutable(a, kind) && !isImmutable(a, 'ORDERED');
    if (isA('Set', a) || isUnordered('SET')) return compareSets;
    if (isA('Map', a) || isUnordered('KEYED')) return compareMaps;
  }
  try {
    const iterators = [a[Symbol.iterator](), b[Symbol.iterator]()] as const;
    return (pair, comparison) =>
      compareItems(pair, comparison, ...iterators) &&
      (comparison.isSettled || haveSameProperties(a, b));
  } catch {
    // It only inherits the method, as a Proxy of a typed array does. Its properties will tell.
    return undefined;
  }
}

function compareItems(
  pair: Pair,
  comparison: Comparison,
  a: Iterator<unknown>,
  b: Iterator<unknown>,
): boolean {
  for (let index = 0; index <= MAX_ITEMS; index++) {
    const [mine, theirs] = [a.next(), b.next()];
    if (mine.done || theirs.done) return Boolean(mine.done && theirs.done);
    if (pair.depth > MAX_RECURSION) {
      comparison.require(pair, index, mine.value, theirs.value);
    } else if (!comparison.tries(pair, mine.value, theirs.value)) {
      // Judged at once, since the iterator may be endless, or yield one object again and again.
      comparison.reject(pair, index, mine.value, theirs.value);
      return true;
    }
  }
  throw new RangeError(`Cannot compare iterables of more than ${MAX_ITEMS} items.`);
}

/** As in Jest, these are compared in order and without testers, and hidden symbols count. */
function haveSameProperties(a: Collection, b: Collection): boolean {
  // The properties of these are caches and tree nodes, which vary with how they were built.
  if (['LIST', 'RECORD', 'SET', 'KEYED'].some((kind) => isImmutable(a, kind))) return true;
  const entriesOf = (object: Properties) =>
    [...Object.keys(object), ...Object.getOwnPropertySymbols(object)]
      .filter((key) => key !== Symbol.iterator)
      .map((key) => [key, object[key]]);
  return equals(entriesOf(a), entriesOf(b));
}
