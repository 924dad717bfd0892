import type { Circus } from '@quipt/circus';
import type { StrayErrorOwner } from '../process/stray-errors';

/**
 * Answers for a file's uncaught errors. Work that an earlier file started can call this file's code,
 * as a connection does that a custom environment keeps open, so what the error shows counts too.
 */
export function strayErrorOwner(
  circus: Circus,
  global: typeof globalThis,
  testPath: string,
): StrayErrorOwner {
  const OwnObject = global.Object;
  function isOwn(value: unknown): boolean {
    try {
      if (value instanceof OwnObject) return true;
      // Node makes its errors, those of `assert` too, in the realm that all files share.
      return value instanceof Error && String(value.stack).includes(`${testPath}:`);
    } catch {
      return false;
    }
  }
  return {
    reportError: (error, promise) =>
      circus.reportError(error, promise, isOwn(error) || isOwn(promise)),
    reportHandled: circus.reportHandled,
  };
}
