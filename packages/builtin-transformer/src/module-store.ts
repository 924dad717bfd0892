import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import { checksum, type DiskCache } from '@quipt/disk-cache';
import { Inputs, type DiskView, type Fact } from '@quipt/inputs';
import type { TransformedModule } from './transformer';

/** Where a file's code is kept, and what it must have been made from to be of use. */
export interface Address {
  slot: string;
  input: string;
}

export interface StoredModule extends TransformedModule {
  /** What shaped the code, besides that which its address names. */
  inputs: Fact[];
  /** Names the code of the configured transformer that made it. */
  maker?: string;
}

type Header = [kind: StoredModule['kind'], inputs: Fact[], maker?: string];

/** Keeps code and source maps apart, since a passing run reads only the code. */
export class ModuleStore {
  constructor(
    private readonly cache: DiskCache,
    private readonly view?: DiskView,
  ) {}

  readModule({ slot, input }: Address): StoredModule | undefined {
    const text = this.cache.read(slot, input);
    if (text === undefined) return undefined;
    const end = text.indexOf('\n');
    const [kind, inputs, maker] = JSON.parse(text.slice(0, end)) as Header;
    return Inputs.hold(inputs, this.view)
      ? { code: text.slice(end + 1), kind, inputs, maker }
      : undefined;
  }

  writeModule({ slot, input }: Address, { code, kind, inputs, maker }: StoredModule): void {
    const header: Header = maker === undefined ? [kind, inputs] : [kind, inputs, maker];
    this.cache.write(slot, input, `${JSON.stringify(header)}\n${code}`);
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
