// Taken before any test runs, because tests spy on, fake and replace these.
import fs from 'node:fs';
import timers from 'node:timers';

export const { readSync, writeSync } = fs;
export const { now } = Date;
export const exit = process.exit.bind(process);

const { setImmediate, setTimeout } = timers;

/** Lets the event loop turn once, which is when Node reports unhandled rejections. */
export const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

export const sleep = (ms: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, ms));

export function warn(text: string): void {
  process.stderr.write(`${text}\n`);
}
