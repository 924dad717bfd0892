// What counts as "inside" one of Node's objects, as opposed to its state or the language's own.
const { getPrototypeOf } = Reflect;

const LANGUAGE = [
  ...[Object, Function, Array, Promise, RegExp, Date, Map, Set, WeakMap, Error, TypeError],
  ...[RangeError, ArrayBuffer, Uint8Array, getPrototypeOf(Uint8Array) as { prototype: object }],
];

/** Transformers polyfill the language's objects for good, and the process has a copy for each file. */
const BEYOND = new Set<unknown>([
  globalThis,
  process,
  ...LANGUAGE.flatMap((each) => [each, each.prototype]),
]);

/** The members of an instance that are objects of settings or methods, and not its state. */
const INSTANCE_PARTS = new Set<PropertyKey>(['options', 'subtle']);

/** Read-only accessors that cannot be redefined, so that we must read them before a test does. */
const FIXED_PARTS = new Set<PropertyKey>(['subtle', 'webcrypto']);

export const isObject = (value: unknown): value is object =>
  typeof value === 'function' || (typeof value === 'object' && value !== null);

export const isWithinReach = (value: unknown): value is object =>
  isObject(value) && !BEYOND.has(value) && !ArrayBuffer.isView(value);

/** A live object such as `http.globalAgent`, as opposed to a module, a table or a prototype. */
export function isInstance(object: object): boolean {
  if (typeof object === 'function' || Array.isArray(object)) return false;
  const prototype = getPrototypeOf(object);
  return !!prototype && !!getPrototypeOf(prototype) && !Object.hasOwn(object, 'constructor');
}

/** Whether Node keeps an instance's state under this key, which must then be left alone. */
export const isStateKey = (key: PropertyKey): boolean =>
  typeof key !== 'string' || key.startsWith('_') || key === 'totalSocketCount';

/** Whether patches inside a member are undone too. `Module._cache`, for one, is state. */
export function isPart(key: PropertyKey, value: unknown, ofInstance: boolean): boolean {
  if (typeof value === 'function') return true;
  return ofInstance ? INSTANCE_PARTS.has(key) : key === '_extensions' || !isStateKey(key);
}

export interface Accessor extends PropertyDescriptor {
  get?: () => unknown;
  set?: (value: unknown) => void;
}

/** Whether to read an accessor ahead of any test. Reading just any could load a module, or warn. */
export const isWorthReading = (key: PropertyKey, { get, set }: Accessor): boolean =>
  set ? get?.name !== 'deprecated' : FIXED_PARTS.has(key);
