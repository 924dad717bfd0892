import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { replaceFile } from '@quipt/text-file';

// Taken once, because tests spy on `fs`.
const { mkdirSync, readFileSync } = fs;

// Loaded on demand, to keep them off the start-up path of runs without jsdom.
const v8 = () => require('node:v8') as typeof import('node:v8');
const crc32 = (data: string | Buffer) =>
  (require('node:zlib') as typeof import('node:zlib')).crc32(data);

/** All that it takes to run a module again without resolving, reading or parsing anything. */
export interface CachedModule {
  /** Tells whether the file is still the same. */
  stamp: string;
  source: string;
  /** The file that each specifier led to. */
  dependencies: Map<string, string>;
  /** V8's compiled code. */
  code?: Uint8Array;
}

const CHECKSUM_BYTES = 4;

/** Where the cache of the package with this entry file lives. Code is specific to one V8. */
export function codeCachePath(cacheDirectory: string, entry: string): string {
  const key = crc32(`${entry} ${process.versions.v8} ${process.arch}`).toString(16);
  return join(cacheDirectory, `jsdom-${key}.bin`);
}

/** Reads a cache, by module path. A missing or damaged one is empty: V8 would crash on bad code. */
export function readCodeCache(path: string): Map<string, CachedModule> {
  try {
    const bytes = readFileSync(path);
    const body = bytes.subarray(CHECKSUM_BYTES);
    if (bytes.readUInt32LE() === crc32(body))
      return v8().deserialize(body) as Map<string, CachedModule>;
  } catch {
    // The cache is disposable.
  }
  return new Map();
}

/** Replaces a cache, if its folder can be written to. */
export function writeCodeCache(path: string, modules: Map<string, CachedModule>): void {
  const body = v8().serialize(modules);
  const checksum = Buffer.alloc(CHECKSUM_BYTES);
  checksum.writeUInt32LE(crc32(body));
  try {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    replaceFile(path, Buffer.concat([checksum, body]));
  } catch {
    // The next run loads from source.
  }
}
