/** Copies plain objects and arrays, at any depth, into the realm of `global`. All else is shared. */
export function copyInto<T>(
  global: typeof globalThis,
  value: T,
  copies = new Map<unknown, unknown>(),
): T {
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  if (copies.has(value)) return copies.get(value) as T;
  const copy = (Array.isArray(value) ? new global.Array() : new global.Object()) as T;
  copies.set(value, copy);
  for (const key of Object.keys(value) as (keyof T)[]) {
    copy[key] = copyInto(global, value[key], copies);
  }
  return copy;
}

function isPlainObject(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Reflect.getPrototypeOf(value);
  return prototype === null || Reflect.getPrototypeOf(prototype) === null;
}
