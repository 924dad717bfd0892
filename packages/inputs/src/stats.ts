import fs from 'node:fs';
import { realClock } from '@quipt/isolation';

// Taken once, because tests spy on `fs` and fake the clock.
const { lstatSync, statSync } = fs;
const { now } = realClock;
const QUIETLY = { throwIfNoEntry: false };

/** File times come from a clock that moves in ticks. Some file systems keep only every other second. */
const FINE_TICK_MS = 50;
const COARSE_TICK_MS = 2000;

/** A symlink loop, a file used as a folder and a name too long all mean that nothing is there. */
function inspect(stat: typeof statSync, path: string): fs.Stats | undefined {
  try {
    return stat(path, QUIETLY);
  } catch {
    return undefined;
  }
}

export const statOf = (path: string): fs.Stats | undefined => inspect(statSync, path);

export const isLink = (path: string): boolean =>
  inspect(lstatSync, path)?.isSymbolicLink() ?? false;

/**
 * Changes with every write, since no program can set `ctime`. It is empty for what was written just
 * now: a second write in the same tick would leave every number as it is.
 */
export function stampOf({ ino, size, mtimeMs, ctimeMs }: fs.Stats): string {
  const tick = ctimeMs % 1000 === 0 ? COARSE_TICK_MS : FINE_TICK_MS;
  return now() - ctimeMs > tick ? `${ino} ${size} ${mtimeMs} ${ctimeMs}` : '';
}
