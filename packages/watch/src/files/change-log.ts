import { dirname } from 'node:path';
import { FileTree, statOf, type Change, type Watched } from './file-tree';
import { FolderWatchers } from './folder-watchers';

/** Long enough for an editor to finish a save, too short to feel. */
const SETTLE_MS = 5;
/** A file is usually empty only because a save has truncated it and is about to write. */
const EMPTY_SETTLE_MS = 50;
/** A log that is written all the time must not hold back a save. */
const LONGEST_WAIT_MS = 250;

export interface ChangeListener {
  onChanges(changes: Change[]): void;
  onError(error: Error): void;
}

/** Watches files, gathers the several events of one save, and reports what really changed. */
export class ChangeLog {
  readonly #watchers: FolderWatchers;
  readonly #tree: FileTree;
  readonly #pending = new Set<string>();
  #onError: ChangeListener['onError'] = (error) => {
    this.close();
    throw error;
  };
  #pendingSince = 0;
  #timer: NodeJS.Timeout | undefined;

  /** Throws if the files cannot be watched. */
  constructor(
    watched: Watched,
    private readonly listener: ChangeListener,
  ) {
    this.#watchers = new FolderWatchers(
      (path) => this.#hear(path),
      (error) => this.#onError(error),
    );
    this.#tree = new FileTree(watched, this.#watchers);
    // Only the folder above sees a file saved by rename, or a whole root replaced.
    for (const top of this.#tree.tops) this.#watchers.add(dirname(top), false);
    this.#tree.look(this.#tree.tops);
    this.#onError = (error) => listener.onError(error);
  }

  /** The changes that have not been reported, in place of reporting them. See `FileTree.sweep`. */
  takeUnreported(isPicked: (file: string) => boolean): Change[] {
    return [...this.#takePending(), ...this.#tree.sweep(isPicked)];
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#watchers.close();
  }

  #hear(path: string): void {
    if (this.#tree.placeOf(path) === undefined) return;
    if (this.#pending.size === 0) this.#pendingSince = performance.now();
    this.#pending.add(path);
    if (performance.now() - this.#pendingSince > LONGEST_WAIT_MS) return;
    clearTimeout(this.#timer);
    const wait = statOf(path)?.size === 0 ? EMPTY_SETTLE_MS : SETTLE_MS;
    this.#timer = setTimeout(() => {
      const changes = this.#takePending();
      if (changes.length > 0) this.listener.onChanges(changes);
    }, wait);
  }

  #takePending(): Change[] {
    const paths = [...this.#pending];
    this.#pending.clear();
    return this.#tree.look(paths);
  }
}
