export { guardFsBinding, withRealBinding, withRealFs } from '@quipt/isolation/internal';
export { CachingLoader, type CachingLoaderOptions, type SourcePatch } from './caching-loader';
export { importFile } from './import-file';
export { privateCacheFolder } from './private-folder';
export { requireCached } from './require-cached';
export { ScriptCache } from './script-cache';
