import { isPrimitive } from './kinds';

// eslint-disable-next-line @typescript-eslint/unbound-method -- always given a receiver
const { toString: sourceOf } = Function.prototype;

/** The name of a class that the engine provides, such as `Map`. Bound functions have none. */
export function builtinName(type: unknown): string | undefined {
  if (typeof type !== 'function') return undefined;
  const printed = /^function (\w*)\(\) \{ \[native code\] \}$/.exec(sourceOf.call(type))?.[1];
  if (printed !== '') return printed;
  // A proxy prints no name, and `Date` is one while a file's waiting can be skipped.
  const name: unknown = Object.getOwnPropertyDescriptor(type, 'name')?.value;
  return typeof name === 'string' && /^\w+$/.test(name) && name in globalThis ? name : undefined;
}

/** Whether two constructors are one class, or the same built-in class of two realms. */
export function isSameClass(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  const name = builtinName(a);
  return name !== undefined && name === builtinName(b);
}

/** Like `instanceof`, except that a built-in class also owns its twins' instances. */
export function isInstanceOf(value: unknown, type: object): boolean {
  if (value instanceof (type as new () => unknown)) return true;
  const name = builtinName(type);
  if (name === undefined || isPrimitive(value)) return false;
  let prototype = Object.getPrototypeOf(value) as object | null;
  // A Proxy can make the chain endless.
  for (let links = 0; prototype !== null && links < 1000; links++) {
    const owner = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value as unknown;
    if (builtinName(owner) === name)
      return (owner as { prototype: unknown }).prototype === prototype;
    prototype = Object.getPrototypeOf(prototype) as object | null;
  }
  return false;
}

/** Whether the object is the `Object.prototype` of some realm. */
export function isObjectPrototype(object: object): boolean {
  return Object.getPrototypeOf(object) === null && Object.hasOwn(object, 'isPrototypeOf');
}
