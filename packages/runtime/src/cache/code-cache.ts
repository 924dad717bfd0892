import fs from 'node:fs';
import type { Script } from 'node:vm';
import { crc32 } from 'node:zlib';
import { replaceFile } from '@quipt/text-file';

const { closeSync, fstatSync, openSync, readSync } = fs;

/** Below this, compiling is as quick as reading and checking a file. */
const MIN_SOURCE_LENGTH = 16_000;
const HEADER_LENGTH = 8;

/** The checksums of a source and of its compiled code. */
function headerFor(source: string, data: Buffer): Buffer {
  return Buffer.from(Uint32Array.of(crc32(source), crc32(data)).buffer);
}

function readBytes(path: string): Buffer | undefined {
  let fd: number | undefined;
  try {
    fd = openSync(path, 'r');
    const bytes = Buffer.allocUnsafe(fstatSync(fd).size);
    return bytes.subarray(0, readSync(fd, bytes, 0, bytes.length, 0));
  } catch {
    return undefined;
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}

/**
 * V8's compiled code for big modules, on disk. V8 trusts what it is given, and may crash on damaged
 * data or run the code of another source. So each entry starts with a checksum of each.
 */
export class CodeCache {
  readonly #pathFor: (name: string) => string | undefined;
  readonly #unsaved = new Map<string, { source: string; script: Script }>();

  constructor(pathFor: (name: string) => string | undefined) {
    this.#pathFor = pathFor;
  }

  compile(filename: string, source: string, create: (cachedData?: Buffer) => Script): Script {
    if (source.length < MIN_SOURCE_LENGTH) return create();
    const key = crc32([filename, process.versions.v8, process.arch].join());
    const path = this.#pathFor(`v8-${key.toString(16)}`);
    if (path === undefined) return create();

    const entry = readBytes(path);
    const data = entry?.subarray(HEADER_LENGTH);
    const isSound =
      entry && data && headerFor(source, data).equals(entry.subarray(0, HEADER_LENGTH));
    const script = create(isSound ? data : undefined);
    if (!isSound || script.cachedDataRejected) this.#unsaved.set(path, { source, script });
    return script;
  }

  persist(): void {
    for (const [path, { source, script }] of this.#unsaved) {
      try {
        const data = script.createCachedData();
        replaceFile(path, Buffer.concat([headerFor(source, data), data]));
      } catch {
        // A cache that cannot be written only costs time.
      }
    }
    this.#unsaved.clear();
  }
}
