import fs from 'node:fs';
import { readTextFile, writeTextFile, type TextFile } from '@quipt/text-file';

// Taken once, because tests spy on `fs`.
const { existsSync } = fs;

const MARK = '\uFEFF';

/** Git may have changed a file's line ends. They count only for a text that has a CRLF itself. */
const hasOwnLineEnds = (text: string): boolean => text.includes('\r\n');

/** The files that each hold one snapshot and nothing else, under a name that the test chose. */
export class WholeFiles {
  readonly #saved = new Map<string, TextFile | undefined>();
  /** The text that each is to have, and how many assertions say so. */
  readonly #settled = new Map<string, { text: string; claims: number }>();

  constructor(private readonly onRead?: (path: string) => void) {}

  /** What to compare `actual` with, or nothing if there is no such file. */
  expected(path: string, actual: string): string | undefined {
    return this.#settled.get(path)?.text ?? this.#savedText(path, actual);
  }

  isSettled(path: string): boolean {
    return this.#settled.has(path);
  }

  /** Notes the text that a file has or is to get. Returns the way to take that back. */
  settle(path: string, text: string): () => void {
    const entry = this.#settled.get(path) ?? { text, claims: 0 };
    this.#settled.set(path, entry);
    entry.claims++;
    return () => void (--entry.claims === 0 && this.#settled.delete(path));
  }

  /** Writes those that differ from the disk, and says whether there were any. */
  save(): boolean {
    const changed = [...this.#settled].filter(
      ([path, { text }]) => this.#savedText(path, text) !== text,
    );
    for (const [path, { text }] of changed) {
      const { encoding = 'utf8', eol = '\n' } = this.#saved.get(path) ?? {};
      writeTextFile(path, {
        text: hasOwnLineEnds(text) ? text : text.replaceAll('\n', eol),
        encoding: text.startsWith(MARK) ? 'utf8' : encoding,
      });
      this.#saved.delete(path);
    }
    return changed.length > 0;
  }

  #savedText(path: string, actual: string): string | undefined {
    if (!this.#saved.has(path)) this.#saved.set(path, this.#read(path));
    const { text, encoding } = this.#saved.get(path) ?? {};
    if (text === undefined) return undefined;
    // Reading drops the byte-order mark, which a text such as a CSV export may have in earnest.
    const mark = encoding !== 'utf8' && actual.startsWith(MARK) ? MARK : '';
    return mark + (hasOwnLineEnds(actual) ? text : text.replaceAll('\r\n', '\n'));
  }

  #read(path: string): TextFile | undefined {
    this.onRead?.(path);
    try {
      return existsSync(path) ? readTextFile(path) : undefined;
    } catch (cause) {
      throw new Error(`Cannot read the snapshot ${path}. Name a file that may be read.`, { cause });
    }
  }
}
