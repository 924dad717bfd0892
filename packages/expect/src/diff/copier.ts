import { types } from 'node:util';
import { getObjectKeys, isAsymmetricMatcher, isError } from '@quipt/expect-utils';
import { typeOf } from '../format/type-of';

type Properties = Record<PropertyKey, unknown>;

/** An object may list, under this key, the only properties that a diff is to show. */
export const SERIALIZABLE_PROPERTIES: unique symbol = Symbol.for('@jest/serializableProperties');

/** Copies one value level by level. What led back to an original leads back to its copy. */
export class Copier {
  private readonly enclosing = new Map<unknown, object>();

  /** Whether the value is yet to be copied, and a copy would print as it does. */
  canCopy(value: unknown): value is object {
    if (this.enclosing.has(value)) return false;
    const type = typeOf(value);
    if (type !== 'object') return type === 'array' || type === 'map';
    if (Object.prototype.toString.call(value) !== '[object Object]') return false;
    const isSpecial = 'toJSON' in (value as object) || '$$typeof' in (value as object);
    return !isSpecial && !isAsymmetricMatcher(value) && !isError(value);
  }

  /** Makes a shallow copy, and lets `fill` replace what is in it. */
  copy(value: object, fill: (slots: Slots) => void): object {
    const result = shallowCopy(value);
    this.enclosing.set(value, result);
    fill(types.isMap(result) ? result : propertySlots(result as Properties));
    this.enclosing.delete(value);
    return result;
  }

  /** Copies all that can be copied. */
  copyDeeply(value: unknown): unknown {
    if (!this.canCopy(value)) return this.enclosing.get(value) ?? value;
    return this.copy(value, (slots) => {
      for (const key of slots.keys()) slots.set(key, this.copyDeeply(slots.get(key)));
    });
  }
}

/** The entries of a Map, or the properties of an object seen as such. */
export interface Slots {
  keys(): Iterable<unknown>;
  has(key: unknown): boolean;
  get(key: unknown): unknown;
  set(key: unknown, value: unknown): void;
}

function propertySlots(object: Properties): Slots {
  return {
    keys: () => getObjectKeys(object),
    has: (key: PropertyKey) => Object.hasOwn(object, key),
    get: (key: PropertyKey) => object[key],
    set: (key: PropertyKey, value) => define(object, key, value),
  };
}

/** A copy with the same prototype, whose getters have been read and whose holes are filled. */
export function shallowCopy(value: object): object {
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
