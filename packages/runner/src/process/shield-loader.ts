import Module from 'node:module';
import { withRealFs } from '@quipt/transform';

type Load = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Quipt loads much of itself on demand, in the middle of a test. This keeps Node's `require` from
 * calling the test's fakes of `fs` then. Returns the way to undo it.
 */
export function shieldLoader(): () => void {
  const loader = Module as unknown as { _load: Load };
  const load = loader._load;
  loader._load = function (...args) {
    return withRealFs(() => load.apply(this, args));
  };
  return () => void (loader._load = load);
}
