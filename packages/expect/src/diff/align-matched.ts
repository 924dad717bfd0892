import { types } from 'node:util';
import {
  equals,
  getObjectKeys,
  isAsymmetricMatcher,
  isError,
  iterableEquality,
} from '@quipt/expect-utils';
import type { Tester } from '@quipt/expect-utils';
import { typeOf } from '../format/type-of';

type Properties = Record<PropertyKey, unknown>;
type Sides = [expected: unknown, received: unknown];

const MAX_PAIRS = 100_000;

/** An object may list, under this key, the only properties that a diff is to show. */
export const SERIALIZABLE_PROPERTIES: unique symbol = Symbol.for('@jest/serializableProperties');

/**
 * Two values made ready for a diff: wherever a matcher passes or a tester sees no difference, both
 * sides hold the same thing. What must change is copied; the originals stay as they are.
 */
export function alignMatched(
  expected: unknown,
  received: unknown,
  testers: readonly Tester[] = [],
): Sides {
  const copies = { expected: new Map<unknown, unknown>(), received: new Map<unknown, unknown>() };

  function align(want: unknown, got: unknown): Sides {
    if (isAsymmetricMatcher(want) !== isAsymmetricMatcher(got)) {
      const matcher = isAsymmetricMatcher(want) ? want : got;
      if (equals(got, want, testers)) return [matcher, matcher];
      return want === matcher ? alignSample(want as object, got) : [want, got];
    }
    if (testers.some((tester) => tester.call({ equals }, got, want, [...testers])))
      return [want, want];
    if (copies.expected.has(want) || copies.received.has(got)) {
      return [copies.expected.get(want) ?? want, copies.received.get(got) ?? got];
    }
    if (typeOf(want) === 'set' && typeOf(got) === 'set') {
      return [want, new Set(alignItems([...(want as Set<unknown>)], [...(got as Set<unknown>)]))];
    }
    if (typeOf(want) !== typeOf(got) || !isCopyable(want) || !isCopyable(got)) return [want, got];

    const [left, right] = [copy(want), copy(got)];
    copies.expected.set(want, left);
    copies.received.set(got, right);
    if (types.isMap(left) && types.isMap(right)) alignEntries(left, right);
    else alignProperties(left as Properties, right as Properties);
    copies.expected.delete(want);
    copies.received.delete(got);
    return [left, right];
  }

  function alignProperties(left: Properties, right: Properties): void {
    for (const key of getObjectKeys(left)) {
      if (Object.hasOwn(right, key)) [left[key], right[key]] = align(left[key], right[key]);
      else if (isAsymmetricMatcher(left[key]) && equals(right[key], left[key]))
        define(right, key, left[key]);
    }
  }

  function alignEntries(left: Map<unknown, unknown>, right: Map<unknown, unknown>): void {
    for (const [key, value] of left) {
      if (!right.has(key)) continue;
      const [want, got] = align(value, right.get(key));
      left.set(key, want);
      right.set(key, got);
    }
  }

  /** Where order does not count: the received items, those that match replaced by their match. */
  function alignItems(wanted: unknown[], items: unknown[]): unknown[] {
    if (wanted.length * items.length > MAX_PAIRS) return items;
    const unmatched = wanted.filter((want) => !items.includes(want));
    return items.map((item) => {
      const index = wanted.includes(item)
        ? -1
        : unmatched.findIndex((want) => equals(item, want, [...testers, iterableEquality], true));
      return index < 0 ? item : unmatched.splice(index, 1)[0];
    });
  }

  /** A matcher that failed may hold others that passed. */
  function alignSample(matcher: { sample?: unknown }, got: unknown): Sides {
    const { sample } = matcher;
    const name = matcher.constructor.name;
    if (name === 'ArrayContaining' && Array.isArray(sample) && Array.isArray(got))
      return [matcher, alignItems(sample, got)];
    if (name !== 'ObjectContaining') return [matcher, got];
    const [want, aligned] = align(sample, got);
    return [Object.assign(copy(matcher), { sample: want }), aligned];
  }

  return align(expected, received);
}

/** Whether a copy of the value's properties or entries prints as the value does. */
function isCopyable(value: unknown): value is object {
  const type = typeOf(value);
  if (type !== 'object') return type === 'array' || type === 'map';
  if (isAsymmetricMatcher(value) || isError(value) || 'toJSON' in (value as object)) return false;
  return (
    Object.prototype.toString.call(value) === '[object Object]' &&
    !('$$typeof' in (value as object))
  );
}

function copy(value: object): object {
  if (types.isMap(value)) return new Map(value);
  const result: object = Array.isArray(value) ? Array.from({ length: value.length }) : {};
  Object.setPrototypeOf(result, Object.getPrototypeOf(value) as object | null);
  const listed = (value as Properties)[SERIALIZABLE_PROPERTIES] as PropertyKey[] | undefined;
  for (const key of listed ?? getObjectKeys(value)) define(result, key, (value as Properties)[key]);
  return result;
}

/** Assignment would run inherited setters. */
function define(object: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(object, key, {
    value,
    configurable: true,
    enumerable: true,
    writable: true,
  });
}
