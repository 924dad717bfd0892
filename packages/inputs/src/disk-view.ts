import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { digest } from './digest';
import { ABSENT, UNKNOWN, type Fact, type InputKind } from './fact';
import { isLink, stampOf, statOf } from './stats';

// Taken once, because tests spy on `fs`.
const { readdirSync, readFileSync, readlinkSync } = fs;
const realpathSync = fs.realpathSync.native;

/** Node reads text in one native call, which counts where there are thousands of modules. */
const SMALL_FILE_BYTES = 65_536;

function contentOf(path: string, size: number): string {
  const text = size < SMALL_FILE_BYTES ? readFileSync(path, 'utf8') : undefined;
  return digest(text === undefined || text.includes('\uFFFD') ? readFileSync(path) : text);
}

/** Each name ends in `/` for a folder, and in `@` for a link or anything else that is no file. */
function listingOf(path: string, only = ''): string {
  const pattern = new RegExp(only);
  const names = readdirSync(path, { withFileTypes: true }).map(
    (entry) => entry.name + (entry.isFile() ? '' : entry.isDirectory() ? '/' : '@'),
  );
  return digest(
    names
      .filter((name) => pattern.test(name))
      .sort()
      .join('\0'),
  );
}

/** Some of Node's recursive listings follow links, so this does too. */
function treeOf(path: string): string {
  const folders = readdirSync(path).filter((name) => statOf(join(path, name))?.isDirectory());
  return digest(
    [listingOf(path), ...folders.sort().map((name) => treeOf(join(path, name)))].join(),
  );
}

function variableFact(name: string, only: string | undefined): Fact {
  const names = () => Object.keys(process.env).filter((each) => !only || each.match(only));
  // `process.env` inherits such members as `hasOwnProperty`.
  const own = Object.hasOwn(process.env, name) ? process.env[name] : undefined;
  const value = name === '*' ? names().sort().join() : own;
  const fact: Fact = ['variable', name, value === undefined ? ABSENT : digest(value), ''];
  if (only !== undefined) fact[4] = only;
  return fact;
}

/**
 * One look at the disk. It asks about each path once, so records that share it are cheap to check
 * together. Renew it whenever something may have been written.
 */
export class DiskView {
  readonly #stamps = new Map<string, Fact>();
  readonly #facts = new Map<string, Fact>();
  readonly #realPaths = new Map<string, string>();
  #renewals = 0;

  /** While this stays the same, so does every answer. */
  get renewals(): number {
    return this.#renewals;
  }

  /** How many paths it has looked at since it was last renewed. */
  get size(): number {
    return this.#stamps.size;
  }

  /** Forgets what it has seen. */
  renew(): void {
    this.#renewals++;
    if (this.#stamps.size + this.#facts.size === 0) return;
    this.#stamps.clear();
    this.#facts.clear();
    this.#realPaths.clear();
  }

  /** An input as it is now. */
  fact(kind: InputKind, subject: string, only?: string): Fact {
    if (kind === 'variable') return variableFact(subject, only);
    if (kind === 'stamp') return this.#stampFact(subject);
    const key = `${kind}\0${subject}\0${only}`;
    let fact = this.#facts.get(key);
    if (fact) return fact;
    // The stamp comes first, so that a write in between shows next time.
    const stamp = this.#guard(kind, subject);
    fact = [
      kind,
      subject,
      stamp === ABSENT ? ABSENT : this.#fingerprint(kind, subject, only),
      stamp,
    ];
    // What a link leads to comes and goes in another folder.
    if (kind === 'entry' && isLink(subject)) fact[3] = '';
    if (only !== undefined) fact[4] = only;
    this.#facts.set(key, fact);
    return fact;
  }

  /** Whether an input is as it was. If only its stamp is out of date, the fact gets the new one. */
  holds(fact: Fact): boolean {
    const kind = fact[0];
    if (fact[3] !== '' && fact[3] === this.#guard(kind, fact[1])) return true;
    const present = this.fact(kind, fact[1], fact[4]);
    if (present === fact) return true;
    if (present[2] !== fact[2] || fact[2] === UNKNOWN) return false;
    fact[3] = present[3];
    return true;
  }

  isFolder(path: string): boolean {
    return this.fact('entry', path)[2].startsWith('folder ');
  }

  /** Nothing comes or goes in a folder without a change to its stamp. */
  #guard(kind: InputKind, path: string): string {
    if (kind === 'status' || kind === 'tree') return '';
    return this.#stampFact(kind === 'entry' ? dirname(path) : path)[3];
  }

  #stampFact(path: string): Fact {
    let fact = this.#stamps.get(path);
    if (fact) return fact;
    const stats = statOf(path);
    let stamp = stats ? stampOf(stats) : ABSENT;
    // A folder keeps its times when one above it is moved.
    if (stamp && stats?.isDirectory()) stamp += ` ${this.#realPath(path)}`;
    else if (stats && !stats.isFile()) stamp = '';
    this.#stamps.set(path, (fact = ['stamp', path, stamp || UNKNOWN, stamp]));
    return fact;
  }

  #fingerprint(kind: InputKind, path: string, only: string | undefined): string {
    const stats = statOf(path);
    const link = kind === 'status' && isLink(path) ? ` ${readlinkSync(path)}` : '';
    if (!stats) return link ? `link${link}` : ABSENT;
    const type = stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'other';
    try {
      if (kind === 'entry') return `${type} ${this.#realPath(path)}`;
      if (kind === 'status') {
        return `${type} ${stats.mode} ${type === 'file' ? stats.size : 0} ${this.#realPath(path)}${link}`;
      }
      if (kind === 'tree') return type === 'folder' ? treeOf(path) : type;
      if (kind === 'listing') return type === 'folder' ? listingOf(path, only) : type;
      // A device or a pipe gives something else each time, or never ends.
      if (type === 'other') return UNKNOWN;
      return type === 'file' ? contentOf(path, stats.size) : type;
    } catch {
      return UNKNOWN;
    }
  }

  /** Goes folder by folder, since most paths share all but their last. */
  #realPath(path: string): string {
    let real = this.#realPaths.get(path);
    if (real !== undefined) return real;
    const parent = dirname(path);
    try {
      if (parent === path || isLink(path)) real = realpathSync(path);
      else real = join(this.#realPath(parent), basename(path));
    } catch {
      real = ABSENT;
    }
    this.#realPaths.set(path, real);
    return real;
  }
}
