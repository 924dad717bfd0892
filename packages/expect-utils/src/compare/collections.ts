import { isPrimitive } from '../values/kinds';
import type { Comparison } from './comparison';
import type { Pair } from './pair';

/**
 * Compares two Sets of one size. A member that both have costs one look-up; any other needs an
 * equal member on the other side.
 */
export function compareSets(pair: Pair<Set<unknown>>, comparison: Comparison): boolean {
  const { a, b } = pair;
  const strays = [...a].filter((member) => !b.has(member));
  if (strays.length === 0) return true;
  const members = [...b];
  if (members.length === 1) {
    comparison.require(pair, 0, strays[0], members[0]);
    return true;
  }
  const search = new Search(members, comparison, (member) => member);
  return strays.every((stray) =>
    search.some(stray, (member) => comparison.tries(pair, stray, member)),
  );
}

/** Compares two Maps of one size. An entry needs an equal one on the other side, under any equal key. */
export function compareMaps(pair: Pair<Map<unknown, unknown>>, comparison: Comparison): boolean {
  const { a, b } = pair;
  const entries = [...b];
  const search = new Search(entries, comparison, ([key]) => key);
  for (const [key, value] of a) {
    if (comparison.isSettled) break;
    const isShared = b.has(key);
    if (isShared && (entries.length === 1 || search.findsOnlyItself(key))) {
      comparison.require(pair, { mapKey: key }, value, b.get(key));
      continue;
    }
    if (isShared && comparison.tries(pair, value, b.get(key))) continue;
    const isMatch = ([otherKey, other]: [unknown, unknown]) =>
      comparison.tries(pair, key, otherKey) && comparison.tries(pair, value, other);
    if (search.some(key, isMatch)) continue;
    if (isShared) comparison.reject(pair, { mapKey: key }, value, b.get(key));
    else comparison.lacks(pair, { mapKey: key }, 'expected', value);
  }
  return true;
}

/** Looks for partners among a collection's items, resuming after the last find: order mostly agrees. */
class Search<Item> {
  private readonly objects: Item[];
  private next = 0;

  constructor(
    private readonly items: Item[],
    private readonly comparison: Comparison,
    keyOf: (item: Item) => unknown,
  ) {
    this.objects = items.filter((item) => !isPrimitive(keyOf(item)));
  }

  /** Whether no other key in the collection could be equal to this one. */
  findsOnlyItself(key: unknown): boolean {
    return this.candidatesFor(key).length === 0;
  }

  some(key: unknown, isMatch: (item: Item) => boolean): boolean {
    const candidates = this.candidatesFor(key);
    for (let tried = 0; tried < candidates.length; tried++) {
      const index = (this.next + tried) % candidates.length;
      if (!isMatch(candidates[index]!)) continue;
      this.next = index + 1;
      return true;
    }
    return false;
  }

  private candidatesFor(key: unknown): Item[] {
    return isPrimitive(key) && this.comparison.comparesPrimitivesByIdentity
      ? this.objects
      : this.items;
  }
}
