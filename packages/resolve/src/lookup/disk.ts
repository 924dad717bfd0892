import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UsageError } from '@quipt/protocol';
import { readText } from '@quipt/text-file';
import { Tracker, type Tracked } from './tracker';

// Taken once, because tests spy on `fs`.
const { lstatSync, statSync } = fs;
const realpathSync = fs.realpathSync.native;
const { parse } = JSON;
const QUIETLY = { throwIfNoEntry: false };

/** The content of a package.json. */
export type Manifest = Record<string, unknown>;

export interface Package {
  dir: string;
  manifest: Manifest;
}

/** A symlink loop, a file used as a folder and a name too long all mean that nothing is there. */
function inspect(stat: typeof statSync, path: string): fs.Stats | undefined {
  try {
    return stat(path, QUIETLY);
  } catch {
    return undefined;
  }
}

/** Whether Node was told to take a symlink's own path for that of the module. */
function preservesSymlinks(): boolean {
  const { NODE_OPTIONS = '', NODE_PRESERVE_SYMLINKS } = process.env;
  const flags = [...process.execArgv, ...NODE_OPTIONS.split(/\s+/)];
  return NODE_PRESERVE_SYMLINKS === '1' || flags.includes('--preserve-symlinks');
}

function parseManifest(path: string): Manifest {
  try {
    const value: unknown = parse(readText(path));
    return typeof value === 'object' && value !== null ? (value as Manifest) : {};
  } catch (cause) {
    throw new UsageError(`${path} is not valid JSON: ${(cause as Error).message}`);
  }
}

/** What resolution asks of the file system. It remembers what it found, but not what was missing. */
export class Disk {
  /** If so, a path is given as it was reached, wherever this class speaks of a real one. */
  readonly keepsLinks = preservesSymlinks();
  readonly #realDirectories = new Map<string, Tracked<string>>();
  readonly #packages = new Map<string, Tracked<Package>>();
  readonly #scopes = new Map<string, Tracked<Package | undefined>>();

  constructor(readonly tracker = new Tracker()) {}

  /** The real path of `path`, if it is a file. */
  file(path: string): string | undefined {
    const dir = dirname(path);
    this.tracker.note(dir);
    const entry = inspect(lstatSync, path);
    if (entry === undefined || entry.isDirectory()) return undefined;
    if (entry.isSymbolicLink()) {
      this.tracker.note(path);
      return inspect(statSync, path)?.isFile() ? this.#real(path) : undefined;
    }
    const realDir = this.directory(dir) ?? dir;
    return realDir === dir ? path : join(realDir, basename(path));
  }

  /** The real path of `path`, if it is a folder. */
  directory(path: string): string | undefined {
    return this.tracker.rememberFound(this.#realDirectories, path, () => {
      this.tracker.note(path);
      return inspect(statSync, path)?.isDirectory() ? this.#real(path) : undefined;
    });
  }

  /** The package whose package.json is in `dir`. */
  packageAt(dir: string): Package | undefined {
    return this.tracker.rememberFound(this.#packages, dir, () => {
      const path = this.file(join(dir, 'package.json'));
      if (path === undefined) return undefined;
      this.tracker.note(path);
      return { dir, manifest: parseManifest(path) };
    });
  }

  /** The package that the files of `dir` belong to. As in Node, it ends at node_modules. */
  scopeOf(dir: string): Package | undefined {
    return this.tracker.remember(this.#scopes, dir, () => {
      if (basename(dir) === 'node_modules') return undefined;
      const parent = dirname(dir);
      return this.packageAt(dir) ?? (parent === dir ? undefined : this.scopeOf(parent));
    });
  }

  clear(): void {
    this.#realDirectories.clear();
    this.#packages.clear();
    this.#scopes.clear();
  }

  #real(path: string): string {
    return this.keepsLinks ? path : realpathSync(path);
  }
}
