import fs from 'node:fs';
import { cachedDataVersionTag } from 'node:v8';
import { crc32 } from 'node:zlib';

// Taken once, because tests spy on `fs`.
const { closeSync, existsSync, fstatSync, openSync, readSync } = fs;

export const WORD = 4;

export function word(value: number): Buffer {
  const bytes = Buffer.allocUnsafe(WORD);
  bytes.writeUInt32LE(value);
  return bytes;
}

/** Names the file for a subject. Compiled code is specific to one V8 and its flags. */
export const fileKey = (subject: string): string =>
  crc32([subject, process.arch, cachedDataVersionTag()].join()).toString(16);

/** What `writeChecked` wrote, or nothing if it is gone or damaged: V8 would crash on bad code. */
export function readChecked(path: string): Buffer | undefined {
  // Asking first is much quicker than an exception.
  if (!existsSync(path)) return undefined;
  let fd: number | undefined;
  try {
    fd = openSync(path, 'r');
    const bytes = Buffer.allocUnsafe(fstatSync(fd).size);
    const body = bytes.subarray(WORD, readSync(fd, bytes, 0, bytes.length, 0));
    return body.length > WORD && bytes.readUInt32LE() === crc32(body) ? body : undefined;
  } catch {
    return undefined;
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}

/** Kept, because Node would resolve it anew for each file. */
let textFile: typeof import('@quipt/text-file') | undefined;

export function writeChecked(path: string, parts: Uint8Array[]): void {
  const body = Buffer.concat(parts);
  try {
    textFile ??= require('@quipt/text-file') as typeof import('@quipt/text-file');
    textFile.replaceFile(path, Buffer.concat([word(crc32(body)), body]));
  } catch {
    // A cache that cannot be written only costs time.
  }
}
