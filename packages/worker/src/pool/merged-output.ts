import type * as Stream from 'node:stream';

/** How much is kept for a reader who has not asked yet, in bytes. */
const BACKLOG = 1 << 20;

/** One stream for the output of many children. It never makes them wait, read or not. */
export class MergedOutput {
  readonly #stream = new (require('node:stream') as typeof Stream).Readable({ read() {} });
  #isWanted = false;
  #isOver = false;

  add(source: Stream.Readable | null): void {
    source?.on('data', (chunk) => {
      const hasRoom = this.#isWanted || this.#stream.readableLength < BACKLOG;
      if (hasRoom && !this.#isOver) this.#stream.push(chunk);
    });
  }

  open(): Stream.Readable {
    this.#isWanted = true;
    return this.#stream;
  }

  end(): void {
    this.#isOver = true;
    this.#stream.push(null);
  }
}
