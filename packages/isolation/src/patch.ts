import { acceptAsReal } from './real-fs';
import { amendBaseline } from './undo/baseline';

const { defineProperty, deleteProperty, getOwnPropertyDescriptor } = Reflect;

const counts = new WeakMap<object, number>();

const ownValues = new WeakSet<object>();

/** Whether Quipt has put this function in the place of one of Node's. */
export const isOwnPatch = (value: unknown): boolean => ownValues.has(value as object);

/** Grows with each patch to an object and each undoing, so that a copy can tell that it is stale. */
export const countPatches = (holder: object): number => counts.get(holder) ?? 0;

/**
 * Changes a property of one of Node's objects for Quipt's sake. Unlike a test's patch, it outlasts
 * the file. Returns the way to undo it, which leaves alone a patch that another has put on top.
 */
export function patch(holder: object, key: PropertyKey, change: PropertyDescriptor): () => void {
  const original = getOwnPropertyDescriptor(holder, key);
  function settle(): void {
    counts.set(holder, countPatches(holder) + 1);
    amendBaseline(holder, key);
    acceptAsReal(holder, key);
  }
  defineProperty(holder, key, original ? change : { configurable: true, ...change });
  settle();
  if (typeof change.value === 'function') ownValues.add(change.value as object);
  const ours = getOwnPropertyDescriptor(holder, key);
  return () => {
    const now = getOwnPropertyDescriptor(holder, key);
    if (now?.value !== ours?.value || now?.get !== ours?.get) return;
    if (original) defineProperty(holder, key, original);
    else deleteProperty(holder, key);
    settle();
  };
}
