let zlib: typeof import('node:zlib') | undefined;

/** Eight hex digits that notice accidental change. `node:zlib` loads in a third of `node:crypto`'s time. */
export function checksum(content: string | Buffer): string {
  zlib ??= require('node:zlib') as typeof import('node:zlib');
  return zlib.crc32(content).toString(16).padStart(8, '0');
}
