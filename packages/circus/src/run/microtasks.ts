import { createHook } from 'node:async_hooks';

/**
 * Between the steps of a run, Jest lets a fixed number of microtasks pass, but never the event
 * loop. Suites depend on both by accident: a promise chain that a hook leaves behind has finished
 * when the test starts, while its `process.nextTick` has not. These numbers top up the turns that
 * our own `await`s take to Jest's.
 */
export const TURNS = { afterCall: 18, beforeTest: 45, aroundBlock: 8 };

/** From this version on, AsyncLocalStorage needs no promise hooks, and a turn is cheap. */
const FIRST_NODE_WITHOUT_HOOKS = 24;

const settled = Promise.resolve();

/** How many asynchronous callbacks the process has run since `watchMicrotasks`. */
let callbacks: number | undefined;

/**
 * Lets `passMicrotasks` see that nothing else is queued, and stop early. It must be called before
 * the tests' code makes any promise, since older ones go unseen.
 */
export function watchMicrotasks(): void {
  if (callbacks !== undefined) return;
  if (Number.parseInt(process.versions.node) >= FIRST_NODE_WITHOUT_HOOKS) return;
  callbacks = 0;
  createHook({ before: () => void callbacks!++ }).enable();
}

/** Lets pending promise chains advance by `turns` steps. Gives whether they are known to have ended. */
export function passMicrotasks(turns: number): Promise<boolean> {
  return new Promise((resolve) => {
    let seen = callbacks;
    const step = () => {
      const ranAlone = seen !== undefined && callbacks === seen + 1;
      seen = callbacks;
      if (ranAlone || --turns <= 0) resolve(ranAlone);
      else void settled.then(step);
    };
    void settled.then(step);
  });
}
