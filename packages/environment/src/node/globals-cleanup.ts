import { UsageError } from '@quipt/protocol';

const MODES: unknown[] = ['on', 'soft', 'off'];

/**
 * Prepares for the `globalsCleanup` option and returns the step for teardown. A finished context
 * is collected whole, so only `on` does anything: it drops the globals that the file added, which
 * frees them even if something still refers to the context.
 */
export function prepareCleanup(global: object, mode: unknown = 'soft'): () => void {
  if (!MODES.includes(mode)) {
    throw new UsageError(
      `testEnvironmentOptions.globalsCleanup must be "on", "soft" or "off", but is ${JSON.stringify(mode)}.`,
    );
  }
  if (mode !== 'on') return () => {};
  const original = new Set(Reflect.ownKeys(global));
  return () => {
    for (const key of Reflect.ownKeys(global)) {
      if (!original.has(key)) Reflect.deleteProperty(global, key);
    }
  };
}
