import { readChecked, WORD, word, writeChecked } from './checked-file';

/** All that it takes to run a module again without resolving, reading or parsing anything. */
export interface PackedModule {
  /** Tells whether the file is still the same. */
  stamp: string;
  /** The file that each specifier led to. */
  dependencies: Map<string, string>;
  source: Buffer;
  /** V8's compiled code. Empty until the module has run. */
  code: Buffer;
}

type IndexEntry = [
  path: string,
  stamp: string,
  dependencies: [string, string][],
  sourceLength: number,
  codeLength: number,
];

/** Reads a pack, by module path: the length of a JSON index, the index, and then all the bytes. */
export function readPack(file: string): Map<string, PackedModule> {
  const modules = new Map<string, PackedModule>();
  const bytes = readChecked(file);
  if (!bytes) return modules;
  let at = WORD;
  const take = (length: number): Buffer => bytes.subarray(at, (at += length));
  const index = JSON.parse(take(bytes.readUInt32LE()).toString()) as IndexEntry[];
  for (const [path, stamp, resolved, sourceLength, codeLength] of index) {
    const dependencies = new Map(resolved);
    modules.set(path, { stamp, dependencies, source: take(sourceLength), code: take(codeLength) });
  }
  return modules;
}

export function writePack(file: string, modules: Map<string, PackedModule>): void {
  const entries = Array.from(
    modules,
    ([path, { stamp, dependencies, source, code }]): IndexEntry => [
      path,
      stamp,
      [...dependencies],
      source.length,
      code.length,
    ],
  );
  const index = Buffer.from(JSON.stringify(entries));
  const contents = [...modules.values()].flatMap(({ source, code }) => [source, code]);
  writeChecked(file, [word(index.length), index, ...contents]);
}
