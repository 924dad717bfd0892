import type { Command, WorkerEvent } from './messages';

export type Message = Command | WorkerEvent;

/** The first character of each form that is not JSON. */
const CLONED = '!';
const TEST_START = 's';
const TEST_PASS = 'p';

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
 * The two events of a passing test are bare numbers. Messages that carry users' values use
 * structured cloning where JSON would lose something. All else is JSON, which is much quicker.
 */
export function encode(message: Message): string {
  switch (message.type) {
    case 'test-start':
      return `${TEST_START}${message.index}`;
    case 'test-pass':
      return `${TEST_PASS}${message.index},${message.startAt},${message.duration},${message.asserts}`;
    case 'setup':
    case 'test-end':
      if (!fitsJson(message)) return CLONED + serialize(message).toString('base64');
  }
  return JSON.stringify(message);
}

export function decode(text: string): Message {
  switch (text[0]) {
    case TEST_START:
      return { type: 'test-start', index: toNumber(text.slice(1)) };
    case TEST_PASS: {
      const fields = text.slice(1).split(',');
      return {
        type: 'test-pass',
        index: toNumber(fields[0]),
        startAt: toNumber(fields[1]),
        duration: toNumber(fields[2]),
        asserts: toNumber(fields[3]),
      };
    }
    case CLONED:
      return v8().deserialize(Buffer.from(text.slice(1), 'base64')) as Message;
    default:
      return JSON.parse(text) as Message;
  }
}

function toNumber(text: string | undefined): number {
  const value = text ? Number(text) : NaN;
  if (Number.isNaN(value)) throw new SyntaxError(`A message has "${text}" in place of a number.`);
  return value;
}
