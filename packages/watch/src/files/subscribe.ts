import type { AsyncSubscription, BackendType, Event } from '@parcel/watcher';
import { UsageError } from '@quipt/protocol';
import { existsSync, lstatSync, readdirSync, watch, type FSWatcher } from 'node:fs';
import { dirname, join } from 'node:path';
import { isInside, outermost } from './paths';

export interface FileEvent {
  path: string;
  isNew: boolean;
}

export interface Watched {
  folders: string[];
  /** Single files, which may lie outside the folders. */
  files: string[];
  /** Folders whose content is of no interest. */
  ignored: string[];
}

const SKIPPED = ['node_modules', '.git', '.hg', '.sl'];

/** Named, because the library would otherwise start a process to look for Watchman. */
const BACKENDS: Partial<Record<NodeJS.Platform, BackendType>> = {
  linux: 'inotify',
  darwin: 'fs-events',
  win32: 'windows',
};

/** A folder's files and folders, at any depth. It may vanish while it is read. */
function contentOf(folder: string): { path: string; isFolder: boolean }[] {
  try {
    if (!lstatSync(folder).isDirectory()) return [];
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !SKIPPED.includes(name))
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        const isFolder = entry.isDirectory();
        return [{ path, isFolder }, ...(isFolder ? contentOf(path) : [])];
      });
  } catch {
    return [];
  }
}

/** Reports every file that changes, appears or goes, until the returned function is called. */
export async function subscribe(
  { folders, files, ignored }: Watched,
  onEvent: (event: FileEvent) => void,
  onError: (error: unknown) => void,
): Promise<() => Promise<void>> {
  const parcel = require('@parcel/watcher') as typeof import('@parcel/watcher');
  const ignore = [...SKIPPED.flatMap((name) => [`**/${name}`, `**/${name}/**`]), ...ignored];
  const subscriptions: Promise<AsyncSubscription | void>[] = [];

  const add = (folder: string) =>
    parcel.subscribe(folder, (error, events) => (error ? onError(error) : events.forEach(relay)), {
      ignore,
      backend: BACKENDS[process.platform],
    });

  function relay({ path, type }: Event): void {
    const isNew = type === 'create';
    onEvent({ path, isNew });
    // A folder that is moved in, or filled at once, is one event, and its subfolders go unwatched.
    const content = isNew ? contentOf(path) : [];
    for (const each of content) onEvent({ path: each.path, isNew });
    if (process.platform === 'linux' && content.some(({ isFolder }) => isFolder)) {
      subscriptions.push(
        add(path).catch((error) => (existsSync(path) ? onError(error) : undefined)),
      );
    }
  }

  const strays = files.filter((file) => !folders.some((folder) => isInside(file, folder)));
  const watchers: FSWatcher[] = [];
  async function close(): Promise<void> {
    for (const watcher of watchers) watcher.close();
    await Promise.allSettled(subscriptions.map(async (each) => (await each)?.unsubscribe()));
  }

  try {
    for (const folder of new Set(strays.map(dirname))) {
      // The folder, because a file that is saved by rename would leave its own watcher behind.
      const watcher = watch(folder, (_type, name) => {
        const path = join(folder, name ?? '');
        if (strays.includes(path)) onEvent({ path, isNew: false });
      });
      watchers.push(watcher.on('error', onError));
    }
    subscriptions.push(...outermost(folders).map(add));
    await Promise.all(subscriptions);
  } catch (error) {
    await close();
    throw new UsageError(
      `Cannot watch ${folders.join(', ')}: ${(error as Error).message}\n` +
        'If the system is out of watches, raise fs.inotify.max_user_watches.',
    );
  }
  return close;
}
