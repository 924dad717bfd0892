import { types } from 'node:util';
import type { Circus } from '@quipt/circus';
import type { StrayErrorOwner } from '../process/stray-errors';

const isSystemError = (error: unknown): boolean =>
  types.isNativeError(error) && Object.hasOwn(error, 'syscall');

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

  // Whether leftover I/O fails before or after the file is torn down is a race, so it never counts.
  let isOver = false;
  circus.addEventHandler(({ name }) => void (isOver ||= name === 'run_finish'), {
    isPassive: true,
  });
  return {
    reportError: (error, promise) =>
      !(isOver && isSystemError(error)) &&
      circus.reportError(error, promise, isOwn(error) || isOwn(promise)),
    reportHandled: circus.reportHandled,
  };
}
