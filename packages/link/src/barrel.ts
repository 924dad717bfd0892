import { isObject } from './namespace';

type Exports = Record<string, unknown>;

const { defineProperty, getPrototypeOf, hasOwn, keys, setPrototypeOf } = Object;

/** Defines a re-export. Assigning to it replaces it in this module only. */
export function forward(exports: Exports, name: string, get: () => unknown): void {
  const set = (value: unknown) => defineProperty(exports, name, { value, writable: true });
  defineProperty(exports, name, { get, set, enumerable: true, configurable: true });
}

/** Re-exports the names of `source` that `exports` lacks, and tells whether there were any. */
export function forwardAll(exports: Exports, source: Exports): boolean {
  let hasGrown = false;
  for (const name of keys(source)) {
    if (name === 'default' || hasOwn(exports, name)) continue;
    forward(exports, name, () => source[name]);
    hasGrown = true;
  }
  return hasGrown;
}

/**
 * Makes an unfinished barrel look for a name that it lacks in each of its sources, loading them as
 * needed: Node knows every name before anything runs. Returns the function that ends this.
 */
export function lookAhead(exports: Exports, sources: (() => unknown)[]): () => void {
  const prototype = getPrototypeOf(exports) as Exports;
  const sought = new Set<string>();
  const search = (name: string): unknown => {
    for (const load of sources) {
      const source = load();
      const value = isObject(source) ? source[name] : undefined;
      if (value !== undefined) return value;
    }
    return undefined;
  };
  const get = (_: Exports, name: string | symbol): unknown => {
    if (typeof name === 'symbol' || name in prototype) return Reflect.get(prototype, name, exports);
    if (name === 'default' || name === 'then' || sought.has(name)) return undefined;
    sought.add(name);
    try {
      return search(name);
    } finally {
      sought.delete(name);
    }
  };
  setPrototypeOf(exports, new Proxy(prototype, { get }));
  return () => void setPrototypeOf(exports, prototype);
}
