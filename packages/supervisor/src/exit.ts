import type { Readable } from 'node:stream';

/** How a child ended. */
export interface Exit {
  code: number | null;
  signal: string | null;
  /** The last of what it wrote to a piped stderr, where a native crash leaves its reason. */
  stderr: string;
  /** Why it could not start or go on, where Node tells. */
  error?: unknown;
}

/** In characters. */
const TAIL_LENGTH = 8000;

/** Windows has no signals. It ends a process with one of these codes where POSIX would send one. */
const WINDOWS_SIGNALS = new Map([
  [0xc0000005, 'SIGSEGV'],
  [0xc000001d, 'SIGILL'],
  [0xc00000fd, 'SIGSEGV'],
  [0xc000013a, 'SIGINT'],
  [0xc0000409, 'SIGABRT'],
]);

export const signalOfCode = (code: number | null): string | null =>
  WINDOWS_SIGNALS.get((code ?? 0) >>> 0) ?? null;

/** Gives a function for the last of what a stream has carried. */
export function keepTail(stream: Readable | null): () => string {
  let tail = '';
  stream?.on('data', (chunk) => (tail = (tail + String(chunk)).slice(-TAIL_LENGTH)));
  return () => tail;
}

export const ranOutOfMemory = ({ code, stderr, error }: Exit): boolean =>
  code !== 0 &&
  /heap out of memory|process out of memory|Allocation failed|invalid size error/i.test(
    stderr + String(error),
  );

/** Completes "The worker …". */
export function describeExit(exit: Exit): string {
  if (ranOutOfMemory(exit)) return 'ran out of memory';
  if (exit.signal) return `was killed by ${exit.signal}`;
  if (exit.code === null) return `could not start (${String(exit.error)})`;
  return `exited with code ${exit.code}`;
}
