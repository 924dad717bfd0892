import type { Command, WorkerEvent } from './messages';

type Message = Command | WorkerEvent;

/** The file descriptors on which a worker process reads commands and writes events. */
export const COMMAND_FD = 3;
export const EVENT_FD = 4;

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
 * One message as one line. Those that carry users' values use structured cloning where JSON would
 * lose something; all else is JSON, which is several times quicker.
 */
export function encodeMessage(message: Message): string {
  const hasUserValues = message.type === 'setup' || message.type === 'test-end';
  if (!hasUserValues || fitsJson(message)) return `${JSON.stringify(message)}\n`;
  return `${CLONED}${serialize(message).toString('base64')}\n`;
}

function decodeLine(line: string): unknown {
  if (!line.startsWith(CLONED)) return JSON.parse(line);
  return v8().deserialize(Buffer.from(line.slice(1), 'base64'));
}

/** Gives a function that takes a stream's chunks in turn and returns the messages they complete. */
export function createMessageDecoder<T extends Message>(): (chunk: Buffer) => T[] {
  let partial: Buffer[] = [];
  return (chunk) => {
    const end = chunk.lastIndexOf(0x0a);
    if (end === -1) {
      partial.push(Buffer.from(chunk));
      return [];
    }
    const lines = Buffer.concat([...partial, chunk.subarray(0, end)]).toString();
    partial = [Buffer.from(chunk.subarray(end + 1))];
    return lines.split('\n').map(decodeLine) as T[];
  };
}
