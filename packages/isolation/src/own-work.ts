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
