import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { sep } from 'node:path';
import { anyPattern } from '@quipt/path-patterns';
import type { ProjectConfig } from '@quipt/protocol';

const VERSION_CONTROL = new Set(['.git', '.hg', '.sl']);
/** Holds several files for each module, and none that is the user's. */
const PROJECT_CACHE = /^project-[\da-f]{8}$/;
const GONE_OR_CLOSED = new Set(['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM', 'ELOOP']);

function unlessUnreadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (GONE_OR_CLOSED.has((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}

const SCREENSHOT = /[\\/]__screenshots__[\\/][^\\/]+[\\/][^\\/]+\.png$/;

/** Whether a file is kept for a test to compare with: a `.snap` file, or a picture. */
export const isSnapshot = (path: string): boolean =>
  path.endsWith('.snap') || (path.endsWith('.png') && SCREENSHOT.test(path));

/** Whether Jest would see a file at all, as a test, a source or a snapshot. */
export function createVisibilityTest(config: ProjectConfig): (path: string) => boolean {
  const isIgnored = anyPattern(config.modulePathIgnorePatterns);
  const extensions = new Set(config.moduleFileExtensions);
  return (path) =>
    (extensions.has(path.slice(path.lastIndexOf('.') + 1)) || isSnapshot(path)) && !isIgnored(path);
}

/** Every file under the project's roots. As in Jest, symlinks count only with `enableSymlinks`. */
export function crawl(config: ProjectConfig): string[] {
  const { enableSymlinks, retainAllFiles } = config.haste;
  const isVisible = createVisibilityTest(config);
  const files = new Set<string>();
  const visited = new Set<string>();

  const typeOf = (entry: Dirent, path: string): Pick<Dirent, 'isFile' | 'isDirectory'> =>
    (enableSymlinks && entry.isSymbolicLink() && unlessUnreadable(() => statSync(path))) || entry;

  function visit(dir: string): void {
    const identity = enableSymlinks ? unlessUnreadable(() => realpathSync.native(dir)) : dir;
    if (identity === undefined || visited.has(identity)) return;
    visited.add(identity);
    const prefix = dir.endsWith(sep) ? dir : dir + sep;
    for (const entry of unlessUnreadable(() => readdirSync(dir, { withFileTypes: true })) ?? []) {
      const path = prefix + entry.name;
      const type = typeOf(entry, path);
      if (type.isFile()) {
        if (isVisible(path)) files.add(path);
      } else if (type.isDirectory() && !VERSION_CONTROL.has(entry.name)) {
        const isOurCache = dir === config.cacheDirectory && PROJECT_CACHE.test(entry.name);
        if (!isOurCache && (entry.name !== 'node_modules' || retainAllFiles)) visit(path);
      }
    }
  }

  config.roots.forEach(visit);
  return [...files];
}
