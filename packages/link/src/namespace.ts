export const isObject = (value: unknown): value is Record<PropertyKey, unknown> =>
  (typeof value === 'object' && value !== null) || typeof value === 'function';

/**
 * Makes V8 keep an object as a hash table, by deleting a property that is not its last. Otherwise
 * every export costs a new hidden class in every context, which triples the cost of a barrel.
 */
export function keepAsTable(exports: Record<string, unknown>): void {
  exports.first = undefined;
  exports.last = undefined;
  delete exports.first;
  delete exports.last;
}

/** Gives a namespace the mark by which Node's are told from plain objects. */
export const tagAsModule = (namespace: object): object =>
  Object.defineProperty(namespace, Symbol.toStringTag, { value: 'Module' });

/**
 * What `import * as` gives for CommonJS: `exports` as the default, beside its properties. Babel
 * copies them; this reads and writes through, so that a spy set on either is seen on both.
 * `own` holds the default, and whatever `exports` refuses to take.
 */
export function namespaceOver(exports: unknown, own: object): object {
  Reflect.set(own, 'default', exports);
  if (!isObject(exports)) return own;
  const holderOf = (key: PropertyKey) =>
    Object.hasOwn(own, key) || !Object.hasOwn(exports, key) ? own : exports;
  const read = (key: PropertyKey): unknown =>
    Object.hasOwn(own, key) || (typeof exports === 'function' && holderOf(key) === own)
      ? Reflect.get(own, key)
      : exports[key];

  return new Proxy(own, {
    get: (_, key) => read(key),
    has: (_, key) => key in holderOf(key),
    set: (_, key, value) => Reflect.set(holderOf(key), key, value) || Reflect.set(own, key, value),
    deleteProperty: (_, key) => Reflect.deleteProperty(holderOf(key), key),
    ownKeys: () => [...new Set([...Object.keys(exports), ...Reflect.ownKeys(own)])],
    defineProperty(_, key, descriptor) {
      // A proxy may report a fixed property only if its target has it.
      const holder = descriptor.configurable === false ? own : holderOf(key);
      return (
        Reflect.defineProperty(holder, key, descriptor) ||
        Reflect.defineProperty(own, key, descriptor)
      );
    },
    getOwnPropertyDescriptor(_, key) {
      const holder = holderOf(key);
      const descriptor = Reflect.getOwnPropertyDescriptor(holder, key);
      return holder === own ? descriptor : { ...descriptor, configurable: true };
    },
    preventExtensions() {
      for (const key of Object.keys(exports)) Reflect.set(own, key, read(key));
      return Reflect.preventExtensions(own);
    },
  });
}

/** An object whose every read is passed to one that is only got when first needed. */
export function deferred(get: () => unknown): object {
  const target = () => Object(get()) as Record<PropertyKey, unknown>;
  return new Proxy(
    {},
    {
      get: (_, key) => target()[key],
      has: (_, key) => key in target(),
      ownKeys: () => Object.keys(target()),
      getOwnPropertyDescriptor(_, key) {
        const descriptor = Reflect.getOwnPropertyDescriptor(target(), key);
        return descriptor && { ...descriptor, configurable: true };
      },
    },
  );
}
