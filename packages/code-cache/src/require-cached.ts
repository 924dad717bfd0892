import { existsSync } from 'node:fs';
import { CachingLoader } from './caching-loader';
import { privateCacheFolder } from './private-folder';

/**
 * Starts a program from the user's private cache, and saves what it has compiled when it exits. It
 * does for Node 20 what `module.enableCompileCache` does later, and spares the resolving too.
 *
 * @param only The specifiers to follow. Node loads all others.
 */
export function requireCached(entry: string, only?: RegExp): unknown {
  const folder = process.env.NODE_DISABLE_COMPILE_CACHE ? undefined : privateCacheFolder();
  if (folder === undefined) return require(entry) as unknown;
  const loader = new CachingLoader(entry, { folder, only });
  // The program's job may have been to clear the cache.
  process.once('exit', () => existsSync(folder) && loader.save());
  return loader.load();
}
