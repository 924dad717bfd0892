import type { Fact } from '@quipt/inputs';
import { readChecked, WORD, word, writeChecked } from './checked-file';

/** All that it takes to run a module again without resolving, reading or parsing anything. */
export interface PackedModule {
  /** While the file has this, it need not be read. */
  stamp: string;
  /** The file that each specifier led to. */
  dependencies: Map<string, string>;
  source: Buffer;
  /** V8's compiled code. Empty until the module has run. */
  code: Buffer;
}

export interface Pack {
  /** By path. */
  modules: Map<string, PackedModule>;
  /** What the modules' `dependencies` rest on. */
  resolutions: Fact[];
}

type Index = [modules: IndexEntry[], resolutions: Fact[]];

type IndexEntry = [
  path: string,
  stamp: string,
  dependencies: [string, string][],
  sourceLength: number,
  codeLength: number,
];

/** Reads a pack: the length of a JSON index, the index, and then all the bytes. */
export function readPack(file: string | undefined): Pack {
  const modules = new Map<string, PackedModule>();
  const bytes = file && readChecked(file);
  if (!bytes) return { modules, resolutions: [] };
  let at = WORD;
  const take = (length: number): Buffer => bytes.subarray(at, (at += length));
  const [index, resolutions] = JSON.parse(take(bytes.readUInt32LE()).toString()) as Index;
  for (const [path, stamp, resolved, sourceLength, codeLength] of index) {
    const dependencies = new Map(resolved);
    modules.set(path, { stamp, dependencies, source: take(sourceLength), code: take(codeLength) });
  }
  return { modules, resolutions };
}

export function writePack(file: string, { modules, resolutions }: Pack): void {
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
  const index = Buffer.from(JSON.stringify([entries, resolutions] satisfies Index));
  const contents = [...modules.values()].flatMap(({ source, code }) => [source, code]);
  writeChecked(file, [word(index.length), index, ...contents]);
}
