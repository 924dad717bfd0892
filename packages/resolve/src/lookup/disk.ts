import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UsageError } from '@quipt/protocol';
import { readText } from '@quipt/text-file';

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

function parseManifest(path: string): Manifest {
  try {
    const value: unknown = parse(readText(path));
    return typeof value === 'object' && value !== null ? (value as Manifest) : {};
  } catch (cause) {
    throw new UsageError(`${path} is not valid JSON: ${(cause as Error).message}`);
  }
}

/**
 * What resolution asks of the file system. It remembers what it found, but not what was missing:
 * a test may write a module and then load it.
 */
export class Disk {
  readonly #realDirectories = new Map<string, string>();
  readonly #packages = new Map<string, Package>();
  readonly #scopes = new Map<string, Package | undefined>();

  /** The real path of `path`, if it is a file. */
  file(path: string): string | undefined {
    const entry = inspect(lstatSync, path);
    if (entry === undefined || entry.isDirectory()) return undefined;
    if (entry.isSymbolicLink()) {
      return inspect(statSync, path)?.isFile() ? realpathSync(path) : undefined;
    }
    const dir = dirname(path);
    const realDir = this.directory(dir) ?? dir;
    return realDir === dir ? path : join(realDir, basename(path));
  }

  /** The real path of `path`, if it is a folder. */
  directory(path: string): string | undefined {
    let real = this.#realDirectories.get(path);
    if (real === undefined && inspect(statSync, path)?.isDirectory()) {
      this.#realDirectories.set(path, (real = realpathSync(path)));
    }
    return real;
  }

  /** The package whose package.json is in `dir`. */
  packageAt(dir: string): Package | undefined {
    let found = this.#packages.get(dir);
    if (found) return found;
    const path = this.file(join(dir, 'package.json'));
    if (path) this.#packages.set(dir, (found = { dir, manifest: parseManifest(path) }));
    return found;
  }

  /** The package that the files of `dir` belong to. As in Node, it ends at node_modules. */
  scopeOf(dir: string): Package | undefined {
    if (this.#scopes.has(dir)) return this.#scopes.get(dir);
    const parent = dirname(dir);
    const scope =
      basename(dir) === 'node_modules'
        ? undefined
        : (this.packageAt(dir) ?? (parent === dir ? undefined : this.scopeOf(parent)));
    this.#scopes.set(dir, scope);
    return scope;
  }

  clear(): void {
    this.#realDirectories.clear();
    this.#packages.clear();
    this.#scopes.clear();
  }
}
