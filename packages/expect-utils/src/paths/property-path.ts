import { isPrimitive } from '../values/kinds';
import type { Properties } from '../values/kinds';

/** How far a path leads into a value, and what it finds. */
export interface PathResult {
  /** Whether the whole path exists. */
  hasEndProp?: boolean;
  /** Whether the last key is `in` an object, even if it holds `undefined`. */
  endPropIsDefined?: boolean;
  lastTraversedObject: unknown;
  traversedPath: string[];
  value?: unknown;
}

/** Splits `a.b[0].c` into its keys. Dots with nothing between them enclose the empty key. */
export function pathAsArray(propertyPath: string): string[] {
  if (propertyPath === '') return [''];
  const keys = propertyPath.match(/[^.[\]]+|(?=\.(?:\.|$))/g) ?? [];
  return propertyPath.startsWith('.') ? ['', ...keys] : [...keys];
}

/** Follows a path into a value, through getters, prototypes and primitives. */
export function getPath(object: unknown, propertyPath: string | readonly string[]): PathResult {
  const keys = typeof propertyPath === 'string' ? pathAsArray(propertyPath) : propertyPath;
  let holder = object as Properties;
  for (const [index, key] of keys.entries()) {
    const value = holder[key];
    const traversedPath = keys.slice(0, index);
    if (index === keys.length - 1) {
      const endPropIsDefined = !isPrimitive(holder) && key in holder;
      const hasEndProp = value !== undefined || endPropIsDefined;
      if (hasEndProp) traversedPath.push(key);
      return { endPropIsDefined, hasEndProp, lastTraversedObject: holder, traversedPath, value };
    }
    if (value == null) return { hasEndProp: false, lastTraversedObject: holder, traversedPath };
    holder = value as Properties;
  }
  return { lastTraversedObject: null, traversedPath: [], value: object };
}
