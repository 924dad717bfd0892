import { inheritsFromError, isObject, tagOf } from '../values/kinds';
import type { Properties } from '../values/kinds';
import { getObjectKeys } from '../values/keys';
import type { Comparison } from './comparison';
import type { Pair } from './pair';
import { compareElements, compareProperties } from './properties';
import { compareTypedArrays, isTypedArray } from './typed-arrays';
import type { TypedArray } from './typed-arrays';

/** The comparison of a pair that no matcher or tester has claimed. */
export function compareStructure(pair: Pair, comparison: Comparison): boolean {
  const { a, b } = pair;
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  if (inheritsFromError(a) && inheritsFromError(b)) return a.message === b.message;

  const tag = tagOf(a);
  if (tag !== tagOf(b)) return false;
  const verdict = compareAtoms(tag, a, b);
  if (verdict !== undefined) return verdict;
  if (isDomNode(a) && isDomNode(b)) return a.isEqualNode(b);

  const cycle = closesCycle(pair, comparison);
  if (cycle !== undefined) return cycle;
  if (tag === '[object Array]') return compareElements(pair as Pair<unknown[]>, comparison);
  if (isTypedArray(a) && isTypedArray(b)) {
    return compareTypedArrays(pair as Pair<TypedArray>, comparison);
  }
  return compareProperties(
    pair as Pair<Properties>,
    comparison,
    getObjectKeys(a),
    getObjectKeys(b),
  );
}

/**
 * Enters a pair of containers, unless one of them encloses itself. Then the verdict is whether both
 * lead back to the same place.
 */
function closesCycle(pair: Pair, { trail }: Comparison): boolean | undefined {
  for (const side of ['a', 'b'] as const) {
    const outer = trail.find(pair, side);
    if (outer && outer.depth >= pair.horizon) return outer.a === pair.a && outer.b === pair.b;
  }
  trail.enter(pair);
  return undefined;
}

/** Objects that stand for a single value. Their properties do not count. */
function compareAtoms(tag: string, a: Properties, b: Properties): boolean | undefined {
  switch (tag) {
    case '[object Boolean]':
    case '[object Number]':
    case '[object String]':
    case '[object BigInt]':
    case '[object Symbol]':
      return Object.is(a.valueOf(), b.valueOf());
    case '[object Date]':
      // As in Jest, two invalid dates differ.
      return Number(a) === Number(b);
    case '[object RegExp]':
      return a.source === b.source && a.flags === b.flags;
    case '[object URL]':
      return a.href === b.href;
    default:
      return undefined;
  }
}

function isDomNode(
  value: Properties,
): value is Properties & { isEqualNode(other: unknown): boolean } {
  return (
    typeof value.nodeType === 'number' &&
    typeof value.nodeName === 'string' &&
    typeof value.isEqualNode === 'function'
  );
}
