import fs from 'node:fs';
import { readTextFile, writeTextFile, type TextFile } from '@quipt/text-file';
import { patiently } from '@quipt/text-file/internal';
import { CONFLICT, damageError, findConflictMarker } from './damage';
import { formatEntries, HEADER } from './format';
import { parseEntries } from './parse';

// Taken once, because tests spy on `fs`.
const { existsSync, unlinkSync } = fs;

export type UpdateMode = 'all' | 'new' | 'none';

/** Why a file's header makes its entries unusable, if it does. The link in it may be any. */
function headerFault(text: string): string | undefined {
  const version = /^(?:#!.*\s+)?\/\/ Jest Snapshot v(.+?),/.exec(text)?.[1];
  if (version === '1') return undefined;
  return version === undefined
    ? 'No snapshot header found'
    : `The snapshots are of version ${version}, and Quipt reads version 1`;
}

/** One snapshot file: its entries as they stand, and what became of them. */
export class SnapshotFile {
  readonly entries = Object.create(null) as Record<string, string>;
  /** The keys that no test has asked for yet. */
  readonly unchecked = new Set<string>();
  /** Whether the file on disk is behind. */
  dirty = false;

  readonly #path: string;
  #saved: TextFile | undefined;
  /** The entries that hold conflict markers, and where. A snapshot may do so in earnest. */
  readonly #suspects = new Map<string, number>();
  #damage: Error | undefined;

  constructor(path: string, mode: UpdateMode) {
    this.#path = path;
    if (!existsSync(path)) return;
    const { text } = (this.#saved = readTextFile(path));
    const hasMarkers = findConflictMarker(text) !== -1;
    // Blanked, not cut, so that offsets hold.
    const statements = text.replace(/^#!/, '//');
    for (const { key, value, offset } of parseEntries(statements, path)) {
      this.entries[key] = value;
      this.unchecked.add(key);
      if (hasMarkers && findConflictMarker(value) !== -1) this.#suspects.set(key, offset);
    }
    const fault = headerFault(text);
    if (fault && mode === 'none') {
      throw new Error(`Outdated snapshot: ${fault} in ${path}. Run with -u to write it anew.`);
    }
    this.dirty = fault !== undefined || (mode === 'all' && !text.startsWith(HEADER));
  }

  /** Throws if the entry's conflict markers are git's: the value that it should equal has none. */
  assertIntact(key: string, received = ''): void {
    const offset = this.#suspects.get(key);
    if (offset === undefined || findConflictMarker(received) !== -1) return;
    const { text } = this.#saved!;
    const marker = offset + Math.max(0, findConflictMarker(text.slice(offset)));
    throw (this.#damage ??= damageError(this.#path, text, marker, CONFLICT));
  }

  /** Sets an entry, or with `undefined` removes it. */
  set(key: string, value: string | undefined): void {
    if (value === undefined) delete this.entries[key];
    else this.entries[key] = value;
    this.dirty = true;
  }

  /** Writes what changed. An empty file counts as deleted, but only `mayDelete` removes it. */
  save(mayDelete: boolean): { saved: boolean; deleted: boolean } {
    if (this.#damage) throw this.#damage;
    if (Object.keys(this.entries).length === 0) {
      const deleted = this.#saved !== undefined;
      if (deleted && mayDelete && existsSync(this.#path)) patiently(() => unlinkSync(this.#path));
      return { saved: false, deleted };
    }
    if (!this.dirty) return { saved: false, deleted: false };
    const { encoding = 'utf8', eol = '\n' } = this.#saved ?? {};
    writeTextFile(this.#path, {
      text: formatEntries(this.entries).replaceAll('\n', eol),
      encoding,
    });
    this.dirty = false;
    return { saved: true, deleted: false };
  }
}
