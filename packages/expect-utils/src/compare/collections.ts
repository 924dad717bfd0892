import { isPrimitive } from '../values/kinds';
import type { Comparison } from './comparison';
import type { Pair } from './pair';

/**
 * Compares two Sets. A member that both have costs one look-up; any other, on either side, needs an
 * equal member on the other.
 */
export function compareSets(pair: Pair<Set<unknown>>, comparison: Comparison): boolean {
  const { a, b } = pair;
  const strays = [...a].filter((member) => !b.has(member));
  if (strays.length === 0 && a.size === b.size) return true;
  if (a.size === 1 && b.size === 1) {
    comparison.require(pair, 0, strays[0], [...b][0]);
    return true;
  }
  const [inA, inB] = [new Keys(a, comparison), new Keys(b, comparison)];
  for (const stray of strays) {
    if (comparison.isSettled) return true;
    if (inB.find(stray, (member) => comparison.tries(pair, stray, member))) continue;
    comparison.reject(pair, { setMember: stray }, true, false);
  }
  for (const stray of inB.unfound(a)) {
    if (comparison.isSettled) break;
    if (inA.find(stray, (member) => comparison.tries(pair, member, stray))) continue;
    comparison.reject(pair, { setMember: stray }, false, true);
  }
  return true;
}

/** Compares two Maps. Each entry needs an equal one on the other side, under an equal key. */
export function compareMaps(pair: Pair<Map<unknown, unknown>>, comparison: Comparison): boolean {
  const { a, b } = pair;
  const [inA, inB] = [new Keys(a.keys(), comparison), new Keys(b.keys(), comparison)];
  const isMatch = (aKey: unknown, bKey: unknown) =>
    comparison.tries(pair, aKey, bKey) && comparison.tries(pair, a.get(aKey), b.get(bKey));
  /** Keys that both have, and whose values are dealt with. */
  const done = new Set<unknown>();

  for (const [key, value] of a) {
    if (comparison.isSettled) return true;
    if (b.has(key) && (b.size === 1 || inB.hasNoOtherCandidate(key))) {
      comparison.require(pair, { mapKey: key }, value, b.get(key));
    } else if (!b.has(key) || !isMatch(key, key)) {
      if (inB.find(key, (other) => other !== key && isMatch(key, other))) continue;
      if (b.has(key)) comparison.reject(pair, { mapKey: key }, value, b.get(key));
      else comparison.lacks(pair, { mapKey: key }, 'expected', value);
    }
    done.add(key);
  }
  for (const key of inB.unfound(done)) {
    if (comparison.isSettled) break;
    if (inA.find(key, (other) => isMatch(other, key))) continue;
    comparison.lacks(pair, { mapKey: key }, 'received', b.get(key));
  }
  return true;
}

/** The members of a Set or the keys of a Map, as partners for those of another. */
class Keys {
  private readonly all: unknown[];
  private readonly objects: unknown[];
  private readonly found = new Set<unknown>();
  private next = 0;

  constructor(
    keys: Iterable<unknown>,
    private readonly comparison: Comparison,
  ) {
    this.all = [...keys];
    this.objects = this.all.filter((key) => !isPrimitive(key));
  }

  /** Whether none of these could equal the key, other than by being it. */
  hasNoOtherCandidate(key: unknown): boolean {
    return this.candidatesFor(key).length === 0;
  }

  /** Looks for a partner. The search resumes after the last find, since order mostly agrees. */
  find(key: unknown, isMatch: (candidate: unknown) => boolean): boolean {
    const candidates = this.candidatesFor(key);
    for (let tried = 0; tried < candidates.length; tried++) {
      const index = (this.next + tried) % candidates.length;
      if (!isMatch(candidates[index])) continue;
      this.found.add(candidates[index]);
      this.next = index + 1;
      return true;
    }
    return false;
  }

  /** Those that are nobody's partner yet, and not among the `shared`. */
  unfound(shared: Set<unknown>): unknown[] {
    return this.all.filter((key) => !this.found.has(key) && !shared.has(key));
  }

  private candidatesFor(key: unknown): unknown[] {
    return isPrimitive(key) && this.comparison.comparesPrimitivesByIdentity
      ? this.objects
      : this.all;
  }
}
