import { existsSync } from 'node:fs';
import { PackLoader, type PackLoaderOptions } from './pack-loader';
import { privateCacheFolder } from './private-folder';

/** Loads from a pack in the user's private cache, and saves what was compiled when the process exits. */
export function loadProgram(entry: string, options: PackLoaderOptions): unknown {
  const folder = process.env.NODE_DISABLE_COMPILE_CACHE ? undefined : privateCacheFolder();
  if (folder === undefined) return require(entry) as unknown;
  const loader = new PackLoader(entry, { ...options, folder });
  // The program's job may have been to clear the cache.
  process.once('exit', () => existsSync(folder) && loader.save());
  return loader.load();
}
