import fs from 'node:fs';
import { dirname } from 'node:path';
import { decodeText, encodeText, type Encoding } from './encoding';
import { patiently } from './patiently';

// Taken once, because tests spy on `fs`. Only calls that do not go through other `fs` exports.
const { closeSync, fchmodSync, fstatSync, mkdirSync, openSync, readSync } = fs;
const { readFileSync, renameSync, statSync, unlinkSync, writeSync } = fs;
const realpathSync = fs.realpathSync.native;

/** Keeps apart the drafts of one process's threads, without the cost of loading `worker_threads`. */
const THREAD = Math.random().toString(36).slice(2, 8);

export interface TextFile {
  /** The content as saved, line ends included, without a byte-order mark. */
  text: string;
  encoding: Encoding;
  /** The line end of the first line. */
  eol: '\n' | '\r\n';
}

function readBytes(path: string): Buffer {
  const fd = openSync(path, 'r');
  try {
    const bytes = Buffer.allocUnsafe(fstatSync(fd).size);
    let length = 0;
    for (let read = 1; read > 0 && length < bytes.length; length += read) {
      read = readSync(fd, bytes, length, bytes.length - length, length);
    }
    return bytes.subarray(0, length);
  } finally {
    closeSync(fd);
  }
}

/** Reads a file's text, whether it was saved as UTF-8 or, with a byte-order mark, as UTF-16. */
export function readText(path: string): string {
  // Node reads UTF-8 in one native call. A mark of UTF-16 is no UTF-8, and shows as U+FFFD.
  const text = readFileSync(path, 'utf8');
  return /^[\uFEFF\uFFFD]/.test(text) ? decodeText(readBytes(path)).text : text;
}

/** Like {@link readText}, with what it takes to write the file back in the same form. */
export function readTextFile(path: string): TextFile {
  const { text, encoding } = decodeText(readBytes(path));
  return { text, encoding, eol: text[text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n' };
}

/** Replaces a file atomically with `text` as given, in the given encoding. */
export function writeTextFile(path: string, file: Pick<TextFile, 'text' | 'encoding'>): void {
  replaceFile(path, encodeText(file.text, file.encoding));
}

function create(path: string): number {
  try {
    return openSync(path, 'w');
  } catch {
    mkdirSync(dirname(path), { recursive: true });
    return openSync(path, 'w');
  }
}

/**
 * Creates or replaces a file by rename: a kill or a full disk leaves the old content or the new.
 * Makes missing folders, keeps the file's mode and writes through a symlink.
 */
export function replaceFile(path: string, content: string | Uint8Array): void {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  const old = statSync(path, { throwIfNoEntry: false });
  const target = old ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}-${THREAD}.tmp`;
  const fd = create(draft);
  try {
    try {
      if (old) fchmodSync(fd, old.mode);
      for (let done = 0; done < bytes.length;) done += writeSync(fd, bytes, done);
    } finally {
      closeSync(fd);
    }
    patiently(() => renameSync(draft, target));
  } catch (error) {
    patiently(() => unlinkSync(draft));
    // Node's errors for an open descriptor, such as that of a full disk, name no file.
    if (error instanceof Error) error.message = `Cannot write ${path}: ${error.message}`;
    throw error;
  }
}
