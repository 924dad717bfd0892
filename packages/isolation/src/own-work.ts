let depth = 0;

/** Whether the code that runs now works for Quipt, as a transformer does, and not for a test. */
export const isOwnWork = (): boolean => depth > 0;

/** Runs synchronous `work` that is Quipt's own. No code of a test file may run inside it. */
export function asOwnWork<T>(work: () => T): T {
  depth++;
  try {
    return work();
  } finally {
    depth--;
  }
}

let pending = 0;

/** Whether Quipt waits for work of its own, which may be out of Node's sight, in an addon's thread. */
export const hasOwnWorkPending = (): boolean => pending > 0;

/** Marks the wait for an asynchronous transformer or resolver. */
export async function awaitOwnWork<T>(work: Promise<T>): Promise<T> {
  pending++;
  try {
    return await work;
  } finally {
    pending--;
  }
}
