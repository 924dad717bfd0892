import { realpathSync, statSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import { physicalPath } from '@quipt/plug-and-play';
import { mockNameOf } from '@quipt/resolve/internal';
import type { Links } from './links';

function inspect(path: string): { real: string; isFolder: boolean } | undefined {
  try {
    return { real: realpathSync.native(path), isFolder: statSync(path).isDirectory() };
  } catch {
    return undefined;
  }
}

const meets = (one: Iterable<string>, other: Set<string>): boolean =>
  other.size > 0 && [...one].some((each) => other.has(each));

/** A set of changed paths, and which files they bear on directly. */
export class Changes {
  readonly paths = new Set<string>();
  /** A submodule, or the target of a link: anything in it may have changed. */
  readonly #folders: string[] = [];
  readonly #gone = new Set<string>();
  readonly #goneMocks = new Set<string>();
  readonly #hasModule: boolean;

  constructor(
    paths: Iterable<string>,
    private readonly isLoadable: (path: string) => boolean,
  ) {
    for (const path of paths) {
      const found = inspect(path);
      this.paths.add(path).add(found?.real ?? path);
      if (!found) this.#addGone(path);
      else if (found.isFolder) this.#folders.push(found.real + sep);
    }
    this.#hasModule = this.#folders.length > 0 || [...this.paths].some(isLoadable);
  }

  has(given: string): boolean {
    const path = physicalPath(given);
    return this.paths.has(path) || this.#folders.some((folder) => path.startsWith(folder));
  }

  /** Whether imports may now lead elsewhere, or to something that is not among the known modules. */
  bearOn({ absent, isOpenEnded, mockNames, prefixes, read }: Links): boolean {
    const isComputed = (prefix: string) =>
      [...this.paths].some((path) => path.startsWith(prefix) && this.isLoadable(path));
    return (
      (isOpenEnded && this.#hasModule) ||
      [...read].some((path) => this.has(path)) ||
      meets([...absent].map(physicalPath), this.#gone) ||
      meets(mockNames, this.#goneMocks) ||
      prefixes.some((prefix) => isComputed(physicalPath(`${prefix}_`).slice(0, -1)))
    );
  }

  #addGone(path: string): void {
    const name = mockNameOf(path)?.replace(/^node:/, '');
    if (name !== undefined) this.#goneMocks.add(name).add(name.replace(/\/index$/, ''));
    // A search ends at the first folder that is missing.
    for (let each = path; !this.#gone.has(each) && !inspect(each); each = dirname(each)) {
      this.#gone.add(each);
    }
  }
}
