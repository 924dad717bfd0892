import { types } from 'node:util';
import vm from 'node:vm';
import type { Undo } from '../intercept';

// Taken once, because tests spy on it.
const { runInContext } = vm;

/** The globals that have a clock or that lead to one. A sandbox that has any hides the realm's own. */
const NEEDED = ['Atomics', 'Date', 'Function', 'globalThis', 'Intl', 'Temporal', 'WebAssembly'];

/**
 * Moves the clocks of a context that a test has just made, and says whether that could be done with
 * no trace in its sandbox.
 *
 * @param given The first argument of `vm.createContext`.
 */
export function adoptContext(
  given: unknown,
  context: object,
  adopt: (global: typeof globalThis) => Undo[],
): boolean {
  if (given === vm.constants.DONT_CONTEXTIFY) {
    adopt(context as typeof globalThis);
    return true;
  }
  const isPlain = !types.isProxy(context) && Object.isExtensible(context);
  if (!isPlain || NEEDED.some((name) => name in context)) return false;
  const global = runInContext('globalThis', context) as typeof globalThis;
  // Node defines it on the sandbox too, from where it could not otherwise be taken away.
  Reflect.defineProperty(context, 'Date', {
    value: global.Date,
    writable: true,
    configurable: true,
  });
  const undos = adopt(global);
  const moved = global.Date;
  Reflect.deleteProperty(context, 'Date');
  if (global.Date === moved) return true;
  for (const undo of undos.reverse()) undo();
  return false;
}
