export { CachingLoader, type CachingLoaderOptions } from './caching-loader';
export { importFile } from './import-file';
export { privateCacheFolder } from './private-folder';
export { guardFsBinding, withRealBinding, withRealFs } from './real-fs';
export { requireCached } from './require-cached';
export { ScriptCache } from './script-cache';
