/** How long reporters and global hooks get to finish what they did not wait for, unless it is set. */
const LINGER_MS = 1000;
/** Node fires a longer timer at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** How the process is to end. */
export interface Ending {
  code: number;
  /** Without waiting for anything. */
  force: boolean;
  openHandlesTimeout?: number;
}

interface PipeStream {
  _handle?: { setBlocking?(blocking: boolean): void };
}

/**
 * Makes writes to a pipe wait for their reader, so that output neither piles up in memory nor is
 * cut short by an exit. A reader that has gone, such as `head`, is no error.
 */
export function guardOutput(): void {
  for (const stream of [process.stdout, process.stderr]) {
    (stream as PipeStream)._handle?.setBlocking?.(true);
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (!['EPIPE', 'EIO', 'ECONNRESET', 'ERR_STREAM_DESTROYED'].includes(error.code ?? ''))
        throw error;
    });
  }
}

/** Lets the process end by itself with this code, and ends it if it does not. */
export function exitWith({ code, force, openHandlesTimeout = LINGER_MS }: Ending): void {
  process.exitCode = code;
  if (force) process.exit();
  // Left to itself, Node would first take the whole heap apart.
  process.once('beforeExit', () => process.listenerCount('beforeExit') === 0 && process.exit());
  const delay = Math.min(openHandlesTimeout || LINGER_MS, LONGEST_TIMER);
  setTimeout(() => {
    // As in Jest, 0 turns the warning off.
    if (openHandlesTimeout === 0) process.exit();
    const open = new Set(process.getActiveResourcesInfo());
    for (const stdio of ['PipeWrap', 'TTYWrap']) open.delete(stdio);
    process.stderr.write(
      `Quipt exits although something is still open (${[...open].join(', ') || 'a pipe'}). ` +
        'Look at globalSetup, reporters, and tests run with --runInBand.\n',
    );
    process.exit();
  }, delay).unref();
}
