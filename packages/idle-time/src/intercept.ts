// A proxy has its function's properties and realm. Only its text differs, which `keepTexts` mends.
import { patch, type Around } from '@quipt/isolation/internal';

const { apply, construct, get } = Reflect;

export type Undo = () => void;

const nothing: Undo = () => undefined;

const originals = new WeakMap<object, object>();

function replace(holder: object, key: string, traps: ProxyHandler<() => unknown>): Undo {
  const original: unknown = get(holder, key);
  if (typeof original !== 'function') return nothing;
  const value = new Proxy(original, traps);
  originals.set(value, originals.get(original) ?? original);
  return patch(holder, key, { value, writable: true });
}

/** A proxy prints with no name, and libraries tell `Date` from other classes by its text. */
export const keepTexts = (global: typeof globalThis): Undo =>
  replace(global.Function.prototype, 'toString', {
    apply: (target, self, args): unknown =>
      apply(target, originals.get(self as object) ?? self, args),
  });

/** Puts `around` between a function and its callers, if this Node has the function. */
export const intercept = (holder: object, key: string, around: Around): Undo =>
  replace(holder, key, {
    apply: (target, self, args) => around(args, (given) => apply(target, self, given), self),
  });

/** Changes what a function returns. */
export const amend = <T>(holder: object, key: string, change: (result: T) => T): Undo =>
  replace(holder, key, {
    apply: (target, self, args) => change(apply(target, self, args) as T),
  });

/** Changes the arguments of a class, which stays the `constructor` of its instances. */
export function amendClass(
  holder: object,
  key: string,
  change: (args: unknown[]) => unknown[],
  traps?: ProxyHandler<() => unknown>,
): Undo[] {
  const undo = replace(holder, key, {
    ...traps,
    construct: (target, args, derived): object =>
      construct(target, change(args), derived === value ? target : derived) as object,
  });
  const value = get(holder, key) as { prototype: object };
  return [undo, patch(value.prototype, 'constructor', { value })];
}
