import { lstatSync, readdirSync, statSync, type Stats } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { outermost } from './paths';

export interface Change {
  path: string;
  isNew: boolean;
}

export interface Watched {
  folders: string[];
  /** Single files, which may lie outside the folders. */
  files: string[];
  /** Files and folders that are of no interest. */
  ignored: string[];
}

/** Told of a folder before each listing of it, and when it is gone. */
export interface FolderListener {
  enter(folder: string, isTop: boolean): void;
  leave(folder: string): void;
}

const SKIPPED = new Set(['node_modules', '.git', '.hg', '.sl']);

/** Nothing for a path that is gone, or whose folder has become a file. */
export function statOf(path: string, stat = statSync): Stats | undefined {
  try {
    return stat(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder).map((name) => join(folder, name));
  } catch {
    return [];
  }
}

const versionOf = (stats: Stats): string =>
  `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;

/**
 * The watched files as they were last seen. Events only say where to look: a folder that is moved
 * gives none for its files, and some are never delivered. What changed is found by comparing.
 */
export class FileTree {
  /** The watched paths that lie in no other. */
  readonly tops: ReadonlySet<string>;
  readonly #ignored: Set<string>;
  readonly #files = new Map<string, string>();
  readonly #folders = new Map<string, { version: string; entries: Set<string> }>();

  constructor(
    { folders, files, ignored }: Watched,
    private readonly listener: FolderListener,
  ) {
    this.tops = new Set(outermost([...folders, ...files]));
    this.#ignored = new Set(ignored);
  }

  /** Where to look on hearing of a path: there, or at the new folder that holds it. */
  placeOf(path: string): string | undefined {
    if (this.tops.has(path)) return path;
    const parent = dirname(path);
    if (parent === path || this.#isSkipped(path)) return undefined;
    return this.#folders.has(parent) ? path : this.placeOf(parent);
  }

  /** The files at or under these paths that changed since they were last looked at. */
  look(paths: Iterable<string>): Change[] {
    const changes: Change[] = [];
    for (const path of paths) {
      const place = this.placeOf(path);
      if (place === undefined) continue;
      this.#folders.get(dirname(place))?.entries.add(place);
      this.#update(place, changes);
    }
    return changes;
  }

  /** Looks at every folder, which shows all but edits in place, and at the files picked. */
  sweep(isPicked: (file: string) => boolean): Change[] {
    const changes: Change[] = [];
    const picked = [...this.#files.keys()].filter(isPicked);
    for (const path of [...this.tops, ...this.#folders.keys(), ...picked]) {
      this.#update(path, changes);
    }
    return changes;
  }

  #isSkipped(path: string): boolean {
    return SKIPPED.has(basename(path)) || this.#ignored.has(path);
  }

  #update(path: string, changes: Change[]): void {
    const isTop = this.tops.has(path);
    const isReachable = isTop || this.#folders.has(dirname(path));
    const stats = isReachable ? statOf(path, isTop ? statSync : lstatSync) : undefined;
    const version = stats && versionOf(stats);
    const isFolder = stats?.isDirectory();
    this.#updateFile(path, isFolder ? undefined : version, changes);
    this.#updateFolder(path, isFolder ? version : undefined, changes);
  }

  #updateFile(path: string, version: string | undefined, changes: Change[]): void {
    const known = this.#files.get(path);
    if (version === known) return;
    changes.push({ path, isNew: known === undefined });
    if (version === undefined) this.#files.delete(path);
    else this.#files.set(path, version);
  }

  #updateFolder(path: string, version: string | undefined, changes: Change[]): void {
    const known = this.#folders.get(path);
    if (version === known?.version) return;
    let entries: string[] = [];
    if (version === undefined) {
      this.#folders.delete(path);
      this.listener.leave(path);
    } else {
      this.listener.enter(path, this.tops.has(path));
      entries = entriesOf(path).filter((entry) => !this.#isSkipped(entry));
      this.#folders.set(path, { version, entries: new Set(entries) });
    }
    for (const entry of new Set([...(known?.entries ?? []), ...entries])) {
      this.#update(entry, changes);
    }
  }
}
