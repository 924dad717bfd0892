import { isObject } from './kinds';
import { isObjectPrototype } from './realms';

const { keys, getOwnPropertySymbols } = Object;
// eslint-disable-next-line @typescript-eslint/unbound-method -- always given a receiver
const { propertyIsEnumerable } = Object.prototype;

/** The object's own enumerable symbols. */
export function getSymbolKeys(object: object): symbol[] {
  const symbols = getOwnPropertySymbols(object);
  if (symbols.length === 0) return symbols;
  return symbols.filter((symbol) => propertyIsEnumerable.call(object, symbol));
}

/** The object's own enumerable keys: strings, then symbols. */
export function getObjectKeys(object: object): (string | symbol)[] {
  const symbols = getSymbolKeys(object);
  return symbols.length === 0 ? keys(object) : [...keys(object), ...symbols];
}

/** Like `in`, but what every object inherits does not count, and primitives have nothing. */
export function hasProperty(value: unknown, key: PropertyKey): boolean {
  let holder = value;
  for (let links = 0; isObject(holder) && links < 1000; links++) {
    if (Object.hasOwn(holder, key)) return !isObjectPrototype(holder);
    holder = Object.getPrototypeOf(holder);
  }
  return false;
}
