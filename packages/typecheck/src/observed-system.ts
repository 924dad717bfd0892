import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Inputs } from '@quipt/inputs';
import type TS from 'typescript';
import type { TypeScript } from './compiler-setup';

/** As `Inputs.listing` spells folders and links. TypeScript's wildcards pass over hidden ones. */
const FOLDERS = '^[^.].*[/@]$';

/** What `sys.readDirectory` is built on, in every version, though not in its types. */
interface Matcher {
  matchFiles(...args: unknown[]): string[];
}

function entriesOf(folder: string): { files: string[]; directories: string[] } {
  const entries = { files: [] as string[], directories: [] as string[] };
  for (const entry of attempt(() => readdirSync(folder, { withFileTypes: true })) ?? []) {
    const type = entry.isSymbolicLink() ? attempt(() => statSync(join(folder, entry.name))) : entry;
    if (type?.isFile()) entries.files.push(entry.name);
    else if (type?.isDirectory()) entries.directories.push(entry.name);
  }
  return entries;
}

function attempt<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

/** TypeScript's view of the disk, with every look noted. */
export function observedSystem(ts: TypeScript, inputs: Inputs): TS.System {
  const { sys } = ts;
  const noting =
    <Result>(note: (path: string) => unknown, look: (path: string) => Result) =>
    (path: string) => {
      note(resolve(path));
      return look(path);
    };
  const noteEntry = (path: string) => inputs.entry(path);
  const noteListing = (only: string) => (path: string) => inputs.listing(path, new RegExp(only));
  return {
    ...sys,
    readFile: noting((path) => inputs.file(path), sys.readFile.bind(sys)),
    fileExists: noting(noteEntry, sys.fileExists.bind(sys)),
    directoryExists: noting(noteEntry, sys.directoryExists.bind(sys)),
    getDirectories: noting(noteListing(FOLDERS), sys.getDirectories.bind(sys)),
    readDirectory(root, extensions = [], exclude, include, depth) {
      // Reports come and go with every run, and a JSON file that nothing imports has no effect.
      const sources = extensions.filter((each) => each !== '.json').map((each) => `\\${each}$`);
      const list = noting(noteListing([FOLDERS, ...sources].join('|')), entriesOf);
      return (ts as unknown as Matcher).matchFiles(
        ...[root, extensions, exclude, include, sys.useCaseSensitiveFileNames],
        ...[sys.getCurrentDirectory(), depth, list, sys.realpath?.bind(sys)],
        sys.directoryExists.bind(sys),
      );
    },
  };
}
