import { BoundedCache } from '../bounded-cache';
import type { ElementImpl } from '../impl';
import { isOrdinary } from '../ordinary';

const classKeys = new BoundedCache<string[]>(10_000);

/** nwsapi parts classes at any white space of JavaScript's, which is more than HTML's. */
const splitClasses = (text: string): string[] =>
  text.split(/\s+/).map((name) => `.${name.toLowerCase()}`);

/**
 * The keys that an element has, as `selectorKeys` spells them. Nothing for an element with a prefix
 * in a name, which each engine treats in its own way, or for one that a test has disguised.
 */
export function elementKeys(element: ElementImpl): string[] | undefined {
  if (element._localName.includes(':') || !isOrdinary(element)) return undefined;
  const keys = [element._localName.toLowerCase()];
  for (const { _localName, _value } of element._attributeList) {
    const name = _localName.toLowerCase();
    if (name.includes(':')) return undefined;
    keys.push(`[${name}`);
    if (name === 'id') keys.push(`#${_value.toLowerCase()}`);
    else if (name === 'class') keys.push(...classKeys.get(_value, splitClasses));
  }
  return keys;
}
