import { statSync, type Stats } from 'node:fs';
import type { FileEvent } from './subscribe';

/** Long enough for an editor to finish a save, too short to feel. */
const SETTLE_MS = 5;
/** A file is usually empty only because a save has truncated it and is about to write. */
const EMPTY_SETTLE_MS = 50;

/** Nothing for a path that is gone, or whose folder has become a file. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

const versionOf = (stats: Stats | undefined): string =>
  stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : 'absent';

/** Gathers the several events of one save into one change, and drops those that tell nothing new. */
export class ChangeLog {
  readonly #versions = new Map<string, string>();
  readonly #pending = new Map<string, FileEvent>();
  #timer: NodeJS.Timeout | undefined;

  constructor(private readonly onChanges: (changes: FileEvent[]) => void) {}

  add(event: FileEvent): void {
    if (!this.#pending.has(event.path)) this.#pending.set(event.path, event);
    clearTimeout(this.#timer);
    const wait = statOf(event.path)?.size === 0 ? EMPTY_SETTLE_MS : SETTLE_MS;
    this.#timer = setTimeout(() => this.#flush(), wait);
  }

  /** Takes note of the file as it is now, and tells whether that is news. */
  acknowledge(path: string): boolean {
    const version = versionOf(statOf(path));
    const isNews = this.#versions.get(path) !== version;
    this.#versions.set(path, version);
    return isNews;
  }

  close(): void {
    clearTimeout(this.#timer);
  }

  #flush(): void {
    const events = [...this.#pending.values()];
    this.#pending.clear();
    const changes = events.filter(({ path }) => this.acknowledge(path));
    if (changes.length > 0) this.onChanges(changes);
  }
}
