/** How long reporters and global hooks get to finish what they did not wait for. */
const LINGER_MS = 1000;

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
export function exitWith(code: number, force: boolean): void {
  process.exitCode = code;
  if (force) process.exit();
  // Left to itself, Node would first take the whole heap apart.
  process.once('beforeExit', () => process.listenerCount('beforeExit') === 0 && process.exit());
  setTimeout(() => {
    const open = new Set(process.getActiveResourcesInfo());
    for (const stdio of ['PipeWrap', 'TTYWrap']) open.delete(stdio);
    process.stderr.write(
      `Quipt exits although something is still open (${[...open].join(', ') || 'a pipe'}). ` +
        'Look at globalSetup, reporters, and tests run with --runInBand.\n',
    );
    process.exit();
  }, LINGER_MS).unref();
}
