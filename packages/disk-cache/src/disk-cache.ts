import fs from 'node:fs';
import { sep } from 'node:path';
import { replaceFile } from '@quipt/text-file';
import { checksum } from './checksum';

// Taken once, because tests spy on `fs`.
const { existsSync, mkdirSync, readFileSync, unlinkSync } = fs;

/** Text that is costly to make, kept between runs. Any fault reads as a miss. */
export interface DiskCache {
  /** What was last written to `slot`, provided that it was written for this very `input`. */
  read(slot: string, input: string): string | undefined;
  write(slot: string, input: string, value: string): void;
  remove(slot: string): void;
}

const CHECKSUM_LENGTH = 8;

/** A cache that holds nothing, for `--no-cache`. */
export const noCache: DiskCache = { read: () => undefined, write() {}, remove() {} };

/**
 * Each slot is one file: the slot's name, the input, the value's checksum, the value. Comparing the
 * input itself is quicker than hashing it and cannot collide, and since an edited file replaces its
 * own slot, the folder does not grow with every save.
 */
export function createDiskCache(folder: string): DiskCache {
  const fileOf = (slot: string) => `${folder}${sep}${checksum(slot)}`;
  const headerOf = (slot: string, input: string) => `${slot}\n${input.length}\n${input}`;
  let hasFolder = false;
  let isCold = false;

  return {
    read(slot, input) {
      const file = fileOf(slot);
      // Misses come in runs, and asking first is much quicker than an exception.
      if (isCold && !existsSync(file)) return undefined;
      let text: string;
      try {
        text = readFileSync(file, 'utf8');
        isCold = false;
      } catch {
        isCold = true;
        return undefined;
      }
      const header = headerOf(slot, input);
      // `===` on a slice compares whole blocks of memory, where `startsWith` goes letter by letter.
      if (text.slice(0, header.length) !== header) return undefined;
      const value = text.slice(header.length + CHECKSUM_LENGTH);
      return text.startsWith(checksum(value), header.length) ? value : undefined;
    },

    write(slot, input, value) {
      try {
        if (!hasFolder) mkdirSync(folder, { recursive: true, mode: 0o700 });
        hasFolder = true;
        replaceFile(fileOf(slot), headerOf(slot, input) + checksum(value) + value);
      } catch {
        // A cache that is read-only or full only makes the next run slower.
      }
    },

    remove(slot) {
      try {
        unlinkSync(fileOf(slot));
      } catch {
        // Another process was first.
      }
    },
  };
}
