import { decode, encode, type Message } from './codec';

/** The file descriptors on which a worker process reads commands and writes events. */
export const COMMAND_FD = 3;
export const EVENT_FD = 4;
/** The file in which it keeps the events of its next batch, and the most bytes that this holds. */
export const JOURNAL_FD = 5;
export const JOURNAL_SIZE = 65_536;

/** Gives a function that turns each message into a numbered line. */
export function createMessageEncoder(): (message: Message) => string {
  let count = 0;
  return (message) => `${count++} ${encode(message)}\n`;
}

/** Reads numbered lines, and gives each message once and in order, by whichever way it came first. */
export class MessageDecoder<T extends Message> {
  #count = 0;
  #partial: Buffer[] = [];

  /** The messages that the next chunk of the pipe completes. */
  push(chunk: Buffer): T[] {
    const end = chunk.lastIndexOf(0x0a);
    if (end === -1) {
      this.#partial.push(Buffer.from(chunk));
      return [];
    }
    const text = Buffer.concat([...this.#partial, chunk.subarray(0, end)]).toString();
    this.#partial = [Buffer.from(chunk.subarray(end + 1))];
    const messages: T[] = [];
    for (const line of text.split('\n')) {
      if (!(Number.parseInt(line) < this.#count)) messages.push(this.#take(line));
    }
    return messages;
  }

  /** The new messages in a journal, which is written over in place and so ends in stale text. */
  recover(journal: Buffer): T[] {
    const messages: T[] = [];
    for (const line of journal.toString().split('\n').slice(0, -1)) {
      try {
        if (!(Number.parseInt(line) < this.#count)) messages.push(this.#take(line));
      } catch {
        break;
      }
    }
    return messages;
  }

  #take(line: string): T {
    const prefix = `${this.#count} `;
    if (!line.startsWith(prefix)) throw new Error(`Message ${this.#count} is missing.`);
    const message = decode(line.slice(prefix.length)) as T;
    this.#count++;
    return message;
  }
}
