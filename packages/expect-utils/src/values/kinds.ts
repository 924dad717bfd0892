import type { AsymmetricMatcher } from '../types';

/** An object seen as a bag of properties. */
export type Properties = Record<PropertyKey, unknown>;

// eslint-disable-next-line @typescript-eslint/unbound-method -- always given a receiver
const { toString } = Object.prototype;

/** The `[object Name]` tag, which unlike `instanceof` is the same in every realm. */
export const tagOf = (value: unknown): string => toString.call(value);

/** Whether the value is an object other than `null` or a function. */
export const isObject = (value: unknown): value is Properties =>
  typeof value === 'object' && value !== null;

/** Whether the value can have no properties of its own. */
export const isPrimitive = (value: unknown): boolean =>
  typeof value === 'object' ? value === null : typeof value !== 'function';

/** Whether the value's tag is `[object typeName]`. */
export function isA<T>(typeName: string, value: unknown): value is T {
  return tagOf(value) === `[object ${typeName}]`;
}

/** Whether the value is an error of any realm, a DOMException included. */
export function isError(value: unknown): value is Error {
  const tag = tagOf(value);
  if (tag === '[object Error]' || tag === '[object DOMException]') return true;
  return tag === '[object Exception]' || inheritsFromError(value);
}

/** `value instanceof Error`, for the `Error` of any realm. */
export function inheritsFromError(value: unknown): value is Error {
  if (!isObject(value)) return false;
  let prototype = Object.getPrototypeOf(value) as object | null;
  // A Proxy can make the chain endless.
  for (let links = 0; prototype !== null && links < 1000; links++) {
    const parent = Object.getPrototypeOf(prototype) as object | null;
    if (parent !== null && isErrorPrototype(prototype)) return true;
    prototype = parent;
  }
  return false;
}

function isErrorPrototype(object: object): boolean {
  return (
    Object.hasOwn(object, 'message') &&
    Object.getOwnPropertyDescriptor(object, 'name')?.value === 'Error'
  );
}

/** Whether the value has an `asymmetricMatch` method. An async one could only ever say yes. */
export function isAsymmetricMatcher(value: unknown): value is AsymmetricMatcher {
  if (isPrimitive(value)) return false;
  const { asymmetricMatch } = value as Properties;
  return typeof asymmetricMatch === 'function' && tagOf(asymmetricMatch) === '[object Function]';
}

/** Whether the value is an object with no enumerable string keys. */
export function emptyObject(value: unknown): boolean {
  return isObject(value) && Object.keys(value).length === 0;
}

/** Whether both values are strings, and one of them at least has no line break. */
export function isOneline(expected: unknown, received: unknown): boolean {
  if (typeof expected !== 'string' || typeof received !== 'string') return false;
  return !/[\r\n]/.test(expected) || !/[\r\n]/.test(received);
}
