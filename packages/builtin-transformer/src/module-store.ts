import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import { checksum, type DiskCache } from '@quipt/disk-cache';
import { readText } from '@quipt/text-file';
import type { TransformedModule } from './transformer';

/** Where a file's code is kept, and what it must have been made from to be of use. */
export interface Address {
  slot: string;
  input: string;
}

export interface StoredModule extends TransformedModule {
  /** Other files whose content shaped the code. */
  dependencies: string[];
}

type Header = [kind: StoredModule['kind'], checksums: Record<string, string>];

function checksumOfFile(path: string): string {
  try {
    return checksum(readText(path));
  } catch {
    return 'absent';
  }
}

/** Keeps code and source maps apart, since a passing run reads only the code. */
export class ModuleStore {
  constructor(private readonly cache: DiskCache) {}

  readModule({ slot, input }: Address): StoredModule | undefined {
    const text = this.cache.read(slot, input);
    if (text === undefined) return undefined;
    const end = text.indexOf('\n');
    const [kind, checksums] = JSON.parse(text.slice(0, end)) as Header;
    const dependencies = Object.keys(checksums);
    if (dependencies.some((path) => checksums[path] !== checksumOfFile(path))) return undefined;
    return { code: text.slice(end + 1), kind, dependencies };
  }

  writeModule({ slot, input }: Address, { code, kind, dependencies }: StoredModule): void {
    const checksums = Object.fromEntries(dependencies.map((path) => [path, checksumOfFile(path)]));
    this.cache.write(slot, input, `${JSON.stringify([kind, checksums] satisfies Header)}\n${code}`);
  }

  /** Gives `null` for code that is known to have no map. */
  readMap({ slot, input }: Address, code: string): EncodedSourceMap | null | undefined {
    const text = this.cache.read(`${slot} map`, checksum(code) + input);
    return text === undefined ? undefined : (JSON.parse(text) as EncodedSourceMap | null);
  }

  writeMap({ slot, input }: Address, code: string, map: EncodedSourceMap | undefined): void {
    this.cache.write(`${slot} map`, checksum(code) + input, JSON.stringify(map ?? null));
  }
}
