import { isLeaked } from '../process/memory';
import type { FileObserver } from './observer';

const LEAK_MESSAGE =
  'Your test suite is leaking memory. Please ensure all references are cleaned.\n\n' +
  'Look for timers and I/O that have not finished, and for values kept on core modules.';

/** Fails a file whose global is still held after its teardown. */
export function observeLeaks(): FileObserver {
  let global: WeakRef<object> | undefined;
  return {
    beforeModules: (environment) => (global = new WeakRef(environment.global)),
    async afterFile(outcome) {
      if (!global || !(await isLeaked(global))) return;
      outcome.leaks = true;
      outcome.error = { message: LEAK_MESSAGE, stack: null };
    },
  };
}
