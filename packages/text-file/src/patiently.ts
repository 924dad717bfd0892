/** How Windows says that another process, such as a virus scanner or an indexer, has the file open. */
const HELD = ['EACCES', 'EBUSY', 'EPERM'];

/** About two seconds in all. A file that is read-only for good gives the same errors. */
const PAUSES_MS = [1, 4, 15, 30, 50, 100, 200, 300, 500, 800];

const { wait } = Atomics;
const pause = (ms: number): unknown => wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

/** Makes, renames or removes a file, and on Windows tries again while another process holds it. */
export function patiently<Result>(
  change: () => Result,
  system = { platform: process.platform, pause },
): Result {
  for (const ms of system.platform === 'win32' ? PAUSES_MS : []) {
    try {
      return change();
    } catch (error) {
      if (!HELD.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      system.pause(ms);
    }
  }
  return change();
}
