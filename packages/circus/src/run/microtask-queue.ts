import { createHook } from 'node:async_hooks';

/** From this version on, AsyncLocalStorage needs no promise hooks, and a turn is cheap. */
const FIRST_NODE_WITHOUT_HOOKS = 24;

/** How many asynchronous callbacks the process has run since `watchMicrotasks`. */
let callbacks: number | undefined;

/**
 * Makes {@link countCallbacks} work. It must be called before the tests' code makes any promise,
 * since older ones go unseen.
 */
export function watchMicrotasks(): void {
  if (callbacks !== undefined) return;
  if (Number.parseInt(process.versions.node) >= FIRST_NODE_WITHOUT_HOOKS) return;
  callbacks = 0;
  createHook({ before: () => void callbacks!++ }).enable();
}

/**
 * A number that grows by one with each microtask, if they are watched. One that comes straight after
 * the microtask that queued it is alone in the queue.
 */
export const countCallbacks = (): number | undefined => callbacks;
