import { lstatSync, readdirSync, statSync, type Stats } from 'node:fs';
import { join } from 'node:path';

function inspect(stat: typeof statSync, path: string): Stats | undefined {
  try {
    return stat(path, { throwIfNoEntry: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOTDIR') return undefined;
    throw error;
  }
}

/** File systems that keep whole seconds may round a time down by this much. */
const COARSE_CLOCK_MS = 2000;

/**
 * Whether what is at `path` has been written since `time`. Whatever wrote it, such as another test,
 * may write something else in the next run, after the records have been checked.
 * @param folders Whether a folder's change of names counts, and how deep.
 */
export function isTouched(path: string, time: number, folders?: 'folder' | 'tree'): boolean {
  const own = inspect(lstatSync, path);
  if (!own) return true;
  const target = own.isSymbolicLink() ? (inspect(statSync, path) ?? own) : own;
  const isRecent = (stats: Stats): boolean =>
    (folders !== undefined || !stats.isDirectory()) &&
    stats.ctimeMs + (stats.ctimeMs % 1000 === 0 ? COARSE_CLOCK_MS : 0) >= time;
  if (isRecent(own) || isRecent(target)) return true;
  if (folders !== 'tree' || !target.isDirectory()) return false;
  return readdirSync(path, { withFileTypes: true }).some(
    (entry) => !entry.isFile() && isTouched(join(path, entry.name), time, 'tree'),
  );
}
