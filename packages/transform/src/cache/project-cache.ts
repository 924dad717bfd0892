import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ProjectConfig } from '@quipt/protocol';
import { lazy } from '../lazy';
import { LOWERING_VERSION } from '../lower';
import { checksum } from './checksum';
import { createDiskCache, noCache, type DiskCache } from './disk-cache';

/** Changes with our own code, and with the syntax that this Node understands. */
const generation = lazy(() => {
  const bundle = readdirSync(__dirname).filter((name) => name.endsWith('.js'));
  const sums = bundle.map((name) => checksum(readFileSync(join(__dirname, name))));
  return checksum([process.version, LOWERING_VERSION, ...sums].join());
});

/** A place in the project's cache folder, or nothing when caching is off. */
export function cachePath(config: ProjectConfig, name: string): string | undefined {
  return config.cache
    ? join(config.cacheDirectory, `project-${checksum(`${config.rootDir}\n${config.id}`)}`, name)
    : undefined;
}

/** The cache of what is compiled before any project is known, such as a config. */
export const openSharedCache = (cacheDirectory: string): DiskCache =>
  createDiskCache(join(cacheDirectory, `shared-${generation()}`));

/** The project's cache of the given name, as this version of Quipt writes it. */
export function openCache(config: ProjectConfig, name: string): DiskCache {
  const folder = cachePath(config, name);
  return folder ? createDiskCache(`${folder}-${generation()}`) : noCache;
}
