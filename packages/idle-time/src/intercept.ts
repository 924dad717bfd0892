// A proxy has its function's properties and realm, and prints as native code, so no test can tell.
import { patch, type Around } from '@quipt/isolation/internal';

const { apply, construct, get } = Reflect;

export type Undo = () => void;

const nothing: Undo = () => undefined;

function replace(holder: object, key: string, traps: ProxyHandler<() => unknown>): Undo {
  const original: unknown = get(holder, key);
  if (typeof original !== 'function') return nothing;
  return patch(holder, key, { value: new Proxy(original, traps), writable: true });
}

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
