import Module from 'node:module';
import { withRealFs } from '@quipt/code-cache';

type Load = (this: unknown, ...args: unknown[]) => unknown;

/** Oxc keeps the errors from its search for a binary, whose frames would hold a file's context. */
function withoutStacks(work: () => unknown): unknown {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return work();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/**
 * Quipt loads much of itself on demand, in the middle of a test. This keeps Node's `require` from
 * calling the test's fakes of `fs` then. Returns the way to undo it.
 */
export function shieldLoader(): () => void {
  const loader = Module as unknown as { _load: Load; _resolveFilename: Load };
  const { _load: load, _resolveFilename: resolve } = loader;
  loader._resolveFilename = function (...args) {
    return withRealFs(() => resolve.apply(this, args));
  };
  loader._load = function (...args) {
    const run = (): unknown => withRealFs(() => load.apply(this, args));
    return String(args[0]).startsWith('oxc-') ? withoutStacks(run) : run();
  };
  return () => void Object.assign(loader, { _load: load, _resolveFilename: resolve });
}
