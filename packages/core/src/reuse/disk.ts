import { lstatSync, readdirSync, readFileSync, readlinkSync, realpathSync } from 'node:fs';
import { statSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { ABSENT, digest, portableDigest } from '@quipt/protocol';

const SMALL_FILE_BYTES = 65_536;

// Each of these throws where it cannot give a fingerprint.

function inspect(stat: typeof statSync, path: string): Stats | undefined {
  try {
    return stat(path, { throwIfNoEntry: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOTDIR') return undefined;
    throw error;
  }
}

/** Calls `read` for what is at `path`, at the end of any links. */
function present(path: string, read: (stats: Stats) => string): string {
  const stats = inspect(statSync, path);
  if (stats) return read(stats);
  return inspect(lstatSync, path) ? 'broken link' : ABSENT;
}

export const contentOf = (path: string): string =>
  present(path, (stats) => {
    if (stats.isDirectory()) return 'folder';
    // A device or a pipe gives something else each time, or never ends.
    if (!stats.isFile()) throw new Error('it is not a regular file');
    // Node reads text in one native call, which counts where there are thousands of modules.
    const text = stats.size < SMALL_FILE_BYTES ? readFileSync(path, 'utf8') : undefined;
    return digest(text === undefined || text.includes('\uFFFD') ? readFileSync(path) : text);
  });

export function entryOf(path: string, checkout: string): string {
  const own = inspect(lstatSync, path);
  if (!own) return ABSENT;
  const link = own.isSymbolicLink() ? readlinkSync(path) : '';
  const target = present(path, (stats) =>
    [stats.mode, stats.isFile() && stats.size, realpathSync.native(path)].join(),
  );
  return portableDigest(`${link}\n${target}`, checkout);
}

function namesIn(folder: string, isDeep: boolean): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    const type = entry.isDirectory() ? 'folder' : entry.isFile() ? 'file' : 'other';
    // Some of Node's recursive listings follow links.
    const descends = isDeep && type !== 'file' && inspect(statSync, path)?.isDirectory();
    return [`${type} ${path}`, ...(descends ? namesIn(path, true) : [])];
  });
}

export const listingOf = (path: string, isDeep: boolean, checkout: string): string =>
  present(path, (stats) =>
    stats.isDirectory()
      ? portableDigest(namesIn(path, isDeep).sort().join('\0'), checkout)
      : 'file',
  );

/** File systems that keep whole seconds may round a time down by this much. */
const COARSE_CLOCK_MS = 2000;

/**
 * Whether what is at `path` may not be what a test saw there, having been written since `time`.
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
