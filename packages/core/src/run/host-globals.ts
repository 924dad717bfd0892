import type { GlobalConfig } from '@quipt/protocol';

/** Gives a function that tells whether a global, or a new property of `process`, has been set since. */
export function watchGlobals(): () => boolean {
  const globals = Object.getOwnPropertyDescriptors(globalThis) as PropertyDescriptorMap;
  // Libraries wrap the methods of `process` as they load, so only new names count there.
  const ofProcess = new Set(Object.getOwnPropertyNames(process));
  function isSet(name: string): boolean {
    const before = globals[name];
    // Node's own globals start as getters, and turn into values when they are first read.
    return (
      !before || ('value' in before && !Object.is(before.value, Reflect.get(globalThis, name)))
    );
  }
  return () =>
    Object.getOwnPropertyNames(globalThis).some(isSet) ||
    Object.getOwnPropertyNames(process).some((name) => !ofProcess.has(name));
}

/**
 * Jest runs a lone file, or all files with one worker, in its own process, where they see what
 * `globalSetup` left. Nothing else can hand over a live object, so those runs do the same here.
 */
export function inHostIfJestWould(config: GlobalConfig, fileCount: number): GlobalConfig {
  const { detectOpenHandles, maxWorkers, watch, watchAll, workerIdleMemoryLimit } = config;
  const isSmall = (maxWorkers === 1 || fileCount === 1) && workerIdleMemoryLimit === undefined;
  const isInHost = (isSmall || detectOpenHandles) && !watch && !watchAll;
  return isInHost ? { ...config, runInBand: true } : config;
}
