export { checksum } from './checksum';
export { createDiskCache, noCache, type DiskCache } from './disk-cache';
export { cachePath, openCache, openSharedCache } from './project-cache';
