import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { checksum } from '@quipt/disk-cache';

/** All that a type check saw of the disk. While it holds, so does the check's result. */
export interface Observations {
  files: Record<string, [stamp: string, checksum: string]>;
  existence: Record<string, boolean>;
  folders: Record<string, string>;
}

function orAbsent(look: () => string): string {
  try {
    return look();
  } catch {
    return 'absent';
  }
}

const stampOf = (path: string) =>
  orAbsent(() => {
    const { size, mtimeMs, ctimeMs } = statSync(path);
    return `${size} ${mtimeMs} ${ctimeMs}`;
  });

const contentOf = (path: string) => orAbsent(() => checksum(readFileSync(path, 'latin1')));

/** Only what could join a program: reports and logs come and go with every run. */
const listingOf = (path: string) =>
  orAbsent(() => {
    const entries = readdirSync(path, { withFileTypes: true });
    const relevant = entries.filter(
      (entry) =>
        !entry.name.startsWith('.') && (!entry.isFile() || /\.[cm]?tsx?$/.test(entry.name)),
    );
    return checksum(relevant.map(({ name }) => name).join('/'));
  });

/** Takes notes. Call each method before the look that it records, so that a racing edit shows. */
export class Observer {
  readonly seen: Observations = { files: {}, existence: {}, folders: {} };

  file(path: string): void {
    this.seen.files[path] ??= [stampOf(path), contentOf(path)];
  }

  existence(path: string): void {
    this.seen.existence[path] ??= existsSync(path);
  }

  folder(path: string): void {
    this.seen.folders[path] ??= listingOf(path);
  }
}

/** A file is read only if its size or times have changed. */
export function stillHold({ files, existence, folders }: Observations): boolean {
  return (
    Object.entries(files).every(
      ([path, [stamp, content]]) => stampOf(path) === stamp || contentOf(path) === content,
    ) &&
    Object.entries(existence).every(
      ([path, existed]) => path in files || existsSync(path) === existed,
    ) &&
    Object.entries(folders).every(([path, listing]) => listingOf(path) === listing)
  );
}
