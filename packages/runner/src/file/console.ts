import { Console } from 'node:console';
import type { ConsoleEntry } from '@quipt/protocol';
import { framesOf, truncate } from '../errors/stack-text';

/** Characters of console output kept for one call, and for one test file. */
const ENTRY_LIMIT = 1_000_000;
const FILE_LIMIT = 10_000_000;

type Method = (...args: unknown[]) => void;

/** Each method, with the type under which reporters show what it writes. */
const TYPES = Object.entries({
  assert: 'assert',
  clear: 'log',
  count: 'count',
  countReset: 'count',
  debug: 'debug',
  dir: 'dir',
  dirxml: 'dirxml',
  error: 'error',
  group: 'group',
  groupCollapsed: 'groupCollapsed',
  groupEnd: 'group',
  info: 'info',
  log: 'log',
  table: 'log',
  time: 'time',
  timeEnd: 'time',
  timeLog: 'time',
  trace: 'error',
  warn: 'warn',
});

/**
 * The `console` of a test file. Node's own does the formatting behind it, so that a spy on one
 * method never sees the calls of another. Without `onEntry`, it is silent.
 */
export function createConsole(onEntry?: (entry: ConsoleEntry) => void): Console {
  let room = onEntry ? FILE_LIMIT : 0;
  let type = 'log';
  let formatter: Record<string, Method> | undefined;

  function write(text: unknown): boolean {
    if (room <= 0) return true;
    const message = truncate(String(text).replace(/\n$/, ''), ENTRY_LIMIT);
    const origin = framesOf(new Error().stack);
    room -= message.length + origin.length;
    onEntry?.({ type, message, origin });
    if (room <= 0) {
      const note = `This file logged over ${FILE_LIMIT} characters. The rest is left out.`;
      onEntry?.({ type: 'warn', message: note, origin });
    }
    return true;
  }

  const stream = { write } as NodeJS.WritableStream;
  const console = Object.create(Console.prototype) as Record<string, unknown>;
  for (const [name, entryType] of TYPES) {
    console[name] = (...args: unknown[]): void => {
      if (room <= 0) return;
      formatter ??= new Console({ stdout: stream, ignoreErrors: false }) as never;
      type = entryType;
      formatter[name]?.(...args);
      type = 'log';
    };
  }
  // Loggers such as winston write to these two.
  return Object.assign(console, { Console, _stdout: stream, _stderr: stream }) as never;
}
