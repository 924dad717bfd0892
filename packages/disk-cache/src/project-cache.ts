import { join } from 'node:path';
import { BUILD_ID } from '@quipt/build';
import type { ProjectConfig } from '@quipt/protocol';
import { checksum } from './checksum';
import { createDiskCache, noCache, type DiskCache } from './disk-cache';
import { Locks } from './locks';

/** Changes with our own code, and with the syntax that this Node understands. */
const GENERATION = `${BUILD_ID}-${process.version}`;

/** A place in the project's cache folder, or nothing when caching is off. */
export function cachePath(config: ProjectConfig, name: string): string | undefined {
  return config.cache
    ? join(config.cacheDirectory, `project-${checksum(`${config.rootDir}\n${config.id}`)}`, name)
    : undefined;
}

/** The cache of what is compiled before any project is known, such as a config. */
export const openSharedCache = (cacheDirectory: string): DiskCache =>
  createDiskCache(join(cacheDirectory, `shared-${GENERATION}`));

/** The project's cache of the given name, as this version of Quipt writes it. */
export function openCache(config: ProjectConfig, name: string): DiskCache {
  const folder = cachePath(config, name);
  return folder ? createDiskCache(`${folder}-${GENERATION}`) : noCache;
}

/** Locks for the work on one of the project's caches, or nothing when caching is off. */
export function openLocks(config: ProjectConfig, name: string): Locks | undefined {
  const folder = cachePath(config, name);
  return folder === undefined ? undefined : new Locks(`${folder}-${GENERATION}`);
}
