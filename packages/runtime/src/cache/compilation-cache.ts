import { setFlagsFromString } from 'node:v8';
import { IS_ESM_MODE } from './prefetcher';

/**
 * Keeps the scripts that `work` makes out of V8's own cache, which would hold every file of a run.
 * That cache stays on otherwise: it lets test files share the code that they hand to `Function`, as
 * Angular's compiler does. Saved code fits one set of flags, so it has to be made in here too.
 */
export function withoutCompilationCache<T>(work: () => T): T {
  // There, a worker has it off for good.
  if (IS_ESM_MODE) return work();
  setFlagsFromString('--no-compilation-cache');
  try {
    return work();
  } finally {
    setFlagsFromString('--compilation-cache');
  }
}
