import { accessSync, constants, lstatSync, mkdirSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { isAbsolute, join } from 'node:path';

function userCacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA;
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

/** Makes the folder if need be, and returns it if this user, and no other, can write to it. */
function claim(locate: () => string, isFit?: (folder: string) => boolean): string | undefined {
  try {
    const folder = locate();
    if (isFit?.(folder) === false) return undefined;
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.W_OK);
    if (!process.getuid) return folder;
    const { uid, mode } = lstatSync(folder);
    return uid === process.getuid() && (mode & 0o022) === 0 ? folder : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Quipt's folder for this user, if there can be one. A cache holds code that will be run, so nobody
 * else may be able to write there. Containers often have no usable home; hence the fallback.
 */
export const privateCacheFolder = (isFit?: (folder: string) => boolean): string | undefined =>
  claim(() => join(userCacheFolder(), 'quipt'), isFit) ??
  claim(() => join(tmpdir(), `quipt-${process.getuid?.() ?? 'cache'}`), isFit);
