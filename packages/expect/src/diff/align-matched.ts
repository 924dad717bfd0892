import { equals, isAsymmetricMatcher, iterableEquality } from '@quipt/expect-utils';
import type { Tester } from '@quipt/expect-utils';
import { typeOf } from '../format/type-of';
import { Copier, shallowCopy } from './copier';
import type { Slots } from './copier';

type Sides = [expected: unknown, received: unknown];

/** Pairing up unordered items is quadratic, and not worth more comparisons than this. */
const MAX_PAIRS = 100_000;

/**
 * Copies of two values made ready for a diff: wherever a matcher passes or a tester sees no
 * difference, both sides hold the same thing.
 */
export function alignMatched(
  expected: unknown,
  received: unknown,
  testers: readonly Tester[] = [],
): Sides {
  const [wanted, gotten] = [new Copier(), new Copier()];

  function align(want: unknown, got: unknown): Sides {
    if (isAsymmetricMatcher(want) !== isAsymmetricMatcher(got)) {
      const matcher = isAsymmetricMatcher(want) ? want : got;
      if (equals(got, want, testers)) return [matcher, matcher];
      return want === matcher ? alignSample(want as object, got) : [want, got];
    }
    if (testers.some((tester) => tester.call({ equals }, got, want, [...testers])))
      return [want, want];
    if (typeOf(want) === 'set' && typeOf(got) === 'set') {
      return [want, new Set(alignItems([...(want as Set<unknown>)], [...(got as Set<unknown>)]))];
    }
    if (typeOf(want) !== typeOf(got) || !wanted.canCopy(want) || !gotten.canCopy(got)) {
      return [wanted.copyDeeply(want), gotten.copyDeeply(got)];
    }
    let right: unknown;
    const left = wanted.copy(want, (leftSlots) => {
      right = gotten.copy(got, (rightSlots) => alignSlots(leftSlots, rightSlots));
    });
    return [left, right];
  }

  function alignSlots(left: Slots, right: Slots): void {
    for (const key of right.keys()) {
      if (!left.has(key)) right.set(key, gotten.copyDeeply(right.get(key)));
    }
    for (const key of left.keys()) {
      const value = left.get(key);
      if (right.has(key)) {
        const [want, got] = align(value, right.get(key));
        left.set(key, want);
        right.set(key, got);
      } else if (isAsymmetricMatcher(value) && equals(right.get(key), value)) {
        right.set(key, value);
      } else {
        left.set(key, wanted.copyDeeply(value));
      }
    }
  }

  /** Where order does not count: the received items, those that match replaced by their match. */
  function alignItems(wants: unknown[], items: unknown[]): unknown[] {
    if (wants.length * items.length > MAX_PAIRS) return items;
    const unmatched = wants.filter((want) => !items.includes(want));
    return items.map((item) => {
      if (wants.includes(item)) return item;
      const index = unmatched.findIndex((want) =>
        equals(item, want, [...testers, iterableEquality], true),
      );
      return index < 0 ? item : unmatched.splice(index, 1)[0];
    });
  }

  /** A matcher that failed may hold others that passed. */
  function alignSample(matcher: { sample?: unknown }, got: unknown): Sides {
    const { sample } = matcher;
    const { name } = matcher.constructor;
    if (name === 'ArrayContaining' && Array.isArray(sample) && Array.isArray(got)) {
      return [matcher, alignItems(sample, got)];
    }
    if (name !== 'ObjectContaining') return [matcher, gotten.copyDeeply(got)];
    const [want, aligned] = align(sample, got);
    return [Object.assign(shallowCopy(matcher), { sample: want }), aligned];
  }

  return align(expected, received);
}
