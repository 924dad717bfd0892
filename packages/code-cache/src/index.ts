export { guardFsBinding, withRealBinding, withRealFs } from '@quipt/isolation/internal';
export { CachingLoader, requireCached } from './shielded';
export type { CachingLoaderOptions, SourcePatch } from './pack-loader';
export { privateCacheFolder } from './private-folder';
export { ScriptCache } from './script-cache';

/** Node's `import()`, for cached modules. It is a chunk apart, so that this entry can be one too. */
export const importFile = async (path: string): Promise<unknown> =>
  (await import('./import-file')).importFile(path);
