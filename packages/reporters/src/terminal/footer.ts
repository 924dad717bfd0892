import { writerOf } from './streams';

const ERASE_LINE_ABOVE = '\r\x1B[K\r\x1B[1A';
// Terminals that know these show an update all at once; others ignore them.
const BEGIN_UPDATE = '\x1B[?2026h';
const END_UPDATE = '\x1B[?2026l';
// With wrapping off, each line takes exactly one row, whatever its width.
const WRAP_OFF = '\x1B[?7l';
const WRAP_ON = '\x1B[?7h';

/** Lines that stay at the bottom of the terminal while everything else scrolls past above them. */
export class Footer {
  readonly #write = writerOf(process.stderr);
  readonly #restorers = [process.stdout, process.stderr].map((stream) => this.#intercept(stream));
  #lines: string[] = [];
  #rowsShown = 0;
  #midLine = false;

  /** Replaces the footer's lines. */
  show(lines: string[]): void {
    this.#lines = lines;
    this.print('');
  }

  /** Prints whole lines above the footer. */
  print(text: string): void {
    if (text !== '') this.#midLine = false;
    this.#write(BEGIN_UPDATE + this.#erase() + text + this.#draw() + END_UPDATE);
  }

  /** Removes the footer and leaves the streams as they were. */
  close(): void {
    this.#write(this.#erase());
    for (const restore of this.#restorers) restore();
  }

  #erase(): string {
    const rows = this.#rowsShown;
    this.#rowsShown = 0;
    return rows === 0 ? '' : `${ERASE_LINE_ABOVE.repeat(rows)}\x1B[K`;
  }

  #draw(): string {
    // Erasing the footer would take someone's unfinished line with it.
    if (this.#midLine || this.#lines.length === 0) return '';
    const lines = this.#lines.slice(-Math.max(1, (process.stderr.rows || 24) - 1));
    this.#rowsShown = lines.length;
    return `${WRAP_OFF}${lines.join('\n')}\n${WRAP_ON}`;
  }

  /** Makes way for what tests and other reporters write. */
  #intercept(stream: NodeJS.WriteStream): () => void {
    const own = Object.getOwnPropertyDescriptor(stream, 'write');
    const write = stream.write.bind(stream) as (...args: unknown[]) => boolean;
    stream.write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
      this.#write(this.#erase());
      const last = chunk.at(-1);
      if (last !== undefined) this.#midLine = last !== '\n' && last !== 0x0a;
      return write(chunk, ...rest);
    };
    return () => {
      if (own) Object.defineProperty(stream, 'write', own);
      else Reflect.deleteProperty(stream, 'write');
    };
  }
}
