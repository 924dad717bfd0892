import type { Worker } from 'node:worker_threads';

const TICK_MS = 200;
const MESSAGE_BYTES = 4096;
/** The places of the numbers that the two threads share. */
const [VERSION, DELAY, LENGTH, IS_FATAL] = [0, 1, 2, 3];

// Only the inspector can make a looping thread run other code. With stderr open, Node would then
// say that it waits for a debugger.
const EXIT = `try { process.emit('exit', 1); } finally {
  process.getBuiltinModule('fs').closeSync(2);
  process.reallyExit(1);
}`;

// It counts ticks and never reads a clock, so a laptop's sleep is no delay.
const THREAD = `
const { numbers, text, exit } = require('node:worker_threads').workerData;
let version, waited;
setInterval(() => {
  if (version !== Atomics.load(numbers, ${VERSION})) [version, waited] = [numbers[${VERSION}], 0];
  if (numbers[${LENGTH}] === 0 || (waited += ${TICK_MS}) <= numbers[${DELAY}]) return;
  waited = -Infinity;
  try {
    require('node:fs').writeSync(2, text, 0, numbers[${LENGTH}]);
  } catch {}
  if (!numbers[${IS_FATAL}]) return;
  // A thread that is blocked in a system call does not hear the inspector.
  setTimeout(() => process.kill(process.pid, 'SIGKILL'), 2000);
  try {
    const session = new (require('node:inspector').Session)();
    session.connectToMainThread();
    session.post('Runtime.evaluate', { expression: exit });
  } catch {}
}, ${TICK_MS});`;

/** Writes a message to stderr after a delay, from a thread, and so even while this one is blocked. */
export class Alarm {
  readonly #numbers = new Int32Array(new SharedArrayBuffer(4 * Int32Array.BYTES_PER_ELEMENT));
  readonly #text = Buffer.from(new SharedArrayBuffer(MESSAGE_BYTES));
  #thread: Worker | undefined;

  /** Replaces whatever was set before. With `isFatal`, the process then ends with code 1. */
  set(delay: number, message: string, isFatal = false): void {
    const numbers = this.#numbers;
    Atomics.add(numbers, VERSION, 1);
    numbers[DELAY] = Math.min(delay, 2 ** 31 - 1);
    numbers[IS_FATAL] = Number(isFatal);
    numbers[LENGTH] = this.#text.write(`${message}\n`);
    this.#thread ??= this.#start();
  }

  clear(): void {
    Atomics.store(this.#numbers, LENGTH, 0);
  }

  /** Ends the thread. */
  close(): void {
    this.clear();
    void this.#thread?.terminate();
    // Otherwise it would count as left open until it had ended.
    this.#thread?.unref();
  }

  #start(): Worker {
    const { Worker } = require('node:worker_threads') as typeof import('node:worker_threads');
    const workerData = { numbers: this.#numbers, text: this.#text, exit: EXIT };
    // None of the user's preloads runs in it, and it touches none of this thread's streams.
    const bare = { env: {}, execArgv: [], stdout: true, stderr: true };
    const thread = new Worker(THREAD, { eval: true, workerData, ...bare });
    // Without the thread, only the message is lost.
    thread.on('error', () => undefined).unref();
    return thread;
  }
}
