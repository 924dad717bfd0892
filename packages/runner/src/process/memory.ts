import { sleep } from '@quipt/isolation/internal';

const memoryUsage = process.memoryUsage.bind(process);

export function heapUsed(): number {
  globalThis.gc?.();
  return memoryUsage().heapUsed;
}

export function exposeCollector(): () => void {
  const { setFlagsFromString } = require('node:v8') as typeof import('node:v8');
  const { runInNewContext } = require('node:vm') as typeof import('node:vm');
  // Whoever has exposed it wants it in the files to come as well.
  const exposed = runInNewContext('globalThis.gc') as (() => void) | undefined;
  if (exposed) return exposed;
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  setFlagsFromString('--no-expose-gc');
  return collect;
}

/** Whether something still holds the target after several full collections. */
export async function isLeaked(target: WeakRef<object>): Promise<boolean> {
  const collect = exposeCollector();
  for (let attempt = 0; attempt < 10; attempt++) {
    // V8's background compiler can hold a context for a while.
    await sleep(20 * attempt);
    collect();
    if (target.deref() === undefined) return false;
  }
  return true;
}
