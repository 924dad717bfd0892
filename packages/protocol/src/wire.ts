import type { Command, WorkerEvent } from './messages';

type Message = Command | WorkerEvent;

/** The file descriptors on which a worker process reads commands and writes events. */
export const COMMAND_FD = 3;
export const EVENT_FD = 4;
/** The file in which it keeps the events of its next batch, and the most bytes that this holds. */
export const JOURNAL_FD = 5;
export const JOURNAL_SIZE = 65_536;

const CLONED = '!';

const v8 = (): typeof import('node:v8') => require('node:v8') as typeof import('node:v8');

/** Whether JSON would bring the value back as it is, but for dropping functions and undefined. */
function fitsJson(value: unknown, depth = 0): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object' || value === null) return typeof value !== 'bigint';
  const plain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  return plain && depth < 12 && Object.values(value).every((each) => fitsJson(each, depth + 1));
}

/** A copy without what cannot be cloned: config may hold functions that only the host calls. */
function cloneable(value: unknown, copies = new Map<object, object>()): unknown {
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof RegExp || value instanceof Date) return value;
  if (copies.has(value)) return copies.get(value);
  const copy = Array.isArray(value) ? [] : {};
  copies.set(value, copy);
  for (const [key, each] of Object.entries(value)) Reflect.set(copy, key, cloneable(each, copies));
  return copy;
}

function serialize(message: Message): Buffer {
  try {
    return v8().serialize(message);
  } catch {
    return v8().serialize(cloneable(message));
  }
}

/**
 * Messages that carry users' values use structured cloning where JSON would lose something. All
 * else is JSON, which is several times quicker.
 */
function encode(message: Message): string {
  const hasUserValues = message.type === 'setup' || message.type === 'test-end';
  if (!hasUserValues || fitsJson(message)) return JSON.stringify(message);
  return CLONED + serialize(message).toString('base64');
}

function decode(text: string): unknown {
  if (!text.startsWith(CLONED)) return JSON.parse(text);
  return v8().deserialize(Buffer.from(text.slice(1), 'base64'));
}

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
