// Taken before any test runs, because tests spy on, fake and replace these.
import fs from 'node:fs';
import timers from 'node:timers';
import { asOwnWork } from './own-work';
import { withRealBinding } from './real-fs';

export const { readSync } = fs;
export const exit = process.exit.bind(process);

const { setImmediate, setTimeout } = timers;
const { writeSync: write } = fs;

/** Writes even while a test has mocked the binding beneath `fs`. */
export const writeSync = ((...args: Parameters<typeof write>) =>
  withRealBinding(() => write(...args))) as typeof write;

/** Lets the event loop turn once, which is when Node reports unhandled rejections. */
export const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** Waits on one of Node's timers, which go by the file's clock. */
export const sleep = (ms: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, ms));

export function warn(text: string): void {
  asOwnWork(() => process.stderr.write(`${text}\n`));
}
