import { UsageError } from '@quipt/protocol';
import { watch, type FSWatcher } from 'node:fs';
import { join } from 'node:path';
import type { FolderListener } from './file-tree';

/** Elsewhere the system watches one folder at a time. */
const WATCHES_TREES = process.platform === 'darwin' || process.platform === 'win32';
const GONE_OR_CLOSED = new Set(['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM']);

/** Asks the system for the events of folders, and passes on the path of each. */
export class FolderWatchers implements FolderListener {
  readonly #watchers = new Map<string, FSWatcher | undefined>();

  constructor(
    private readonly onEvent: (path: string) => void,
    private readonly onError: (error: Error) => void,
  ) {}

  /** A watch stays with a folder that moves or goes, so one that has changed is watched anew. */
  enter(folder: string, isTop: boolean): void {
    if (isTop || !WATCHES_TREES) this.add(folder, WATCHES_TREES);
  }

  add(folder: string, recursive: boolean): void {
    const earlier = this.#watchers.get(folder);
    this.#watchers.set(folder, this.#watch(folder, recursive));
    earlier?.close();
  }

  leave(folder: string): void {
    this.#watchers.get(folder)?.close();
    this.#watchers.delete(folder);
  }

  close(): void {
    for (const folder of this.#watchers.keys()) this.leave(folder);
  }

  #watch(folder: string, recursive: boolean): FSWatcher | undefined {
    const relay = (name?: string | null) => this.onEvent(join(folder, name ?? ''));
    try {
      return watch(folder, { recursive }, (_type, name) => relay(name)).on('error', () => relay());
    } catch (error) {
      const { code = '', message } = error as NodeJS.ErrnoException;
      const fix = 'If the system is out of watches, raise fs.inotify.max_user_watches.';
      if (!GONE_OR_CLOSED.has(code))
        this.onError(new UsageError(`Cannot watch ${folder}: ${message}\n${fix}`));
      return undefined;
    }
  }
}
