import fs from 'node:fs';
import { sep } from 'node:path';
import { realClock } from '@quipt/isolation';
import { checksum } from './checksum';

// Taken once, because tests spy on these.
const { closeSync, existsSync, mkdirSync, openSync, readFileSync, unlinkSync, writeSync } = fs;
const kill = process.kill.bind(process);

/** An id may belong to another process by now, or to another machine. */
const LONGEST_HOLD_MS = 60_000;
/** A lock is empty between its making and its first write, or for good if its maker was killed. */
const LONGEST_EMPTY_MS = 1000;

function isAlive(pid: number): boolean {
  try {
    return pid !== process.pid && kill(pid, 0);
  } catch {
    return false;
  }
}

/**
 * Lets one process at a time do the work for a slot. Any fault gives the lock away, since all that is
 * at stake is work done twice.
 */
export class Locks {
  readonly #emptySince = new Map<string, number>();
  #hasFolder = false;

  constructor(private readonly folder: string) {}

  /** Gives the way to release the lock, or nothing while another process has it. */
  take(slot: string): (() => void) | undefined {
    const file = `${this.folder}${sep}${checksum(slot)}`;
    let fd: number;
    try {
      if (!this.#hasFolder) mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      this.#hasFolder = true;
      const isThere = existsSync(file);
      if (isThere && this.#isHeld(file)) return undefined;
      fd = openSync(file, isThere ? 'w' : 'wx');
    } catch (error) {
      return (error as NodeJS.ErrnoException).code === 'EEXIST' ? undefined : () => undefined;
    }
    quietly(() => writeSync(fd, `${process.pid} ${realClock.now()}`));
    closeSync(fd);
    this.#emptySince.delete(file);
    return () => quietly(() => unlinkSync(file));
  }

  #isHeld(file: string): boolean {
    const now = realClock.now();
    const [pid, since] = quietly(() => readFileSync(file, 'utf8').split(' ').map(Number)) ?? [];
    if (pid && since) return Math.abs(now - since) < LONGEST_HOLD_MS && isAlive(pid);
    if (!this.#emptySince.has(file)) this.#emptySince.set(file, now);
    return now - (this.#emptySince.get(file) ?? now) < LONGEST_EMPTY_MS;
  }
}

function quietly<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
