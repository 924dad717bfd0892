export { checksum } from './checksum';
export { createDiskCache, noCache, type DiskCache } from './disk-cache';
export { Locks } from './locks';
export { cachePath, openCache, openLocks, openSharedCache } from './project-cache';
