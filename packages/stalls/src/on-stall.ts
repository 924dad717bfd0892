const listeners = new Set<() => void>();
let hasDrained = false;

function onBeforeExit(): void {
  // Other listeners of this event may start more work, so it has to come twice.
  hasDrained = !hasDrained;
  const last = hasDrained ? undefined : [...listeners].at(-1);
  // This turn keeps the process alive, too.
  setImmediate(() => {
    if (last && forget(last)) last();
  });
}

function forget(listener: () => void): boolean {
  const wasKnown = listeners.delete(listener);
  if (wasKnown && listeners.size === 0) {
    process.off('beforeExit', onBeforeExit);
    hasDrained = false;
  }
  return wasKnown;
}

/**
 * Calls back once if the process has nothing left to wait for, so that no pending promise can ever
 * settle. The latest listener hears first, as it is likely what the others wait for.
 * @returns A function that takes the listener back.
 */
export function onStall(listener: () => void): () => void {
  if (listeners.size === 0) process.on('beforeExit', onBeforeExit);
  listeners.add(listener);
  return () => void forget(listener);
}
