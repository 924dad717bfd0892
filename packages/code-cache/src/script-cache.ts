import type { Script } from 'node:vm';
import { crc32 } from 'node:zlib';
import { realClock } from '@quipt/isolation';
import { fileKey, readChecked, WORD, word, writeChecked } from './checked-file';

const { now } = realClock;

/** The code of a source this long is always worth the time that saving it takes. */
const BIG_SOURCE = 16_000;

interface Unsaved {
  path: string;
  source: string;
  script: Script;
}

/**
 * V8's compiled code for scripts, in a file each. V8 would run the code of any source of the right
 * length, so a file starts with the checksum of its source.
 */
export class ScriptCache {
  readonly #unsaved = new Map<string, Unsaved>();
  readonly #prefix: string;

  constructor(folder: string) {
    this.#prefix = `${folder}/v8-${fileKey('')}-`;
  }

  /** Calls `create` with the saved code, if there is any for this very source. */
  compile(filename: string, source: string, create: (cachedData?: Buffer) => Script): Script {
    const path = this.#prefix + crc32(filename).toString(16);
    const entry = readChecked(path);
    const code = entry?.readUInt32LE() === crc32(source) ? entry.subarray(WORD) : undefined;
    const script = create(code);
    if (!code || script.cachedDataRejected) this.#unsaved.set(path, { path, source, script });
    return script;
  }

  /**
   * Saves the scripts that had no code, with every function that has run by now. Small ones are
   * saved for `budget` milliseconds, the largest first. The rest wait for another run.
   */
  save(budget = Infinity): void {
    const queue = [...this.#unsaved.values()].sort((a, b) => b.source.length - a.source.length);
    this.#unsaved.clear();
    let deadline: number | undefined;
    for (const { path, source, script } of queue) {
      if (source.length < BIG_SOURCE && now() >= (deadline ??= now() + budget)) return;
      writeChecked(path, [word(crc32(source)), script.createCachedData()]);
    }
  }
}
