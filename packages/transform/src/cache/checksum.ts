import { lazy } from '../lazy';

const zlib = lazy(() => require('node:zlib') as typeof import('node:zlib'));

/** Eight hex digits that notice accidental change. `node:zlib` loads in a third of `node:crypto`'s time. */
export const checksum = (content: string | Buffer): string =>
  zlib().crc32(content).toString(16).padStart(8, '0');
