import fs from 'node:fs';
import { readText, writeTextFile, type TextFile } from '@quipt/text-file';
import { patiently } from '@quipt/text-file/internal';

// Taken once, because tests spy on `fs`.
const { mkdirSync, rmdirSync, statSync } = fs;
const realpathSync = fs.realpathSync.native;

const PAUSE_MS = 5;
/** A lock is held for one read and one write. One that outlasts this many pauses was left by a kill. */
const PAUSES_UNTIL_ABANDONED = 1000;

function tryLock(lock: string): boolean {
  try {
    patiently(() => mkdirSync(lock));
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}

function unlock(lock: string): void {
  try {
    patiently(() => rmdirSync(lock));
  } catch {
    // Another worker took it for abandoned.
  }
}

function waitForLock(lock: string): void {
  const nobodyWakes = new Int32Array(new SharedArrayBuffer(4));
  let holder: number | undefined;
  for (let pauses = 0; !tryLock(lock); pauses++) {
    const madeAt = statSync(lock, { throwIfNoEntry: false })?.mtimeMs;
    if (madeAt !== holder) [holder, pauses] = [madeAt, 0];
    if (pauses >= PAUSES_UNTIL_ABANDONED) unlock(lock);
    Atomics.wait(nobodyWakes, 0, 0, PAUSE_MS);
  }
}

/**
 * Writes `text` unless the file has stopped being what was `read`, and says whether it did. Workers
 * take turns, so none writes over what another has written meanwhile.
 */
export function swapText(path: string, read: TextFile, text: string): boolean {
  if (text === read.text) return true;
  const lock = `${realpathSync(path)}.lock.tmp`;
  waitForLock(lock);
  try {
    if (readText(path) !== read.text) return false;
    writeTextFile(path, { text, encoding: read.encoding });
    return true;
  } finally {
    unlock(lock);
  }
}
