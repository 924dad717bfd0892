import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import type { FileTimeOptions, Waiting } from '../../src';

export interface Kit {
  /** Node's own `require`. */
  load: (name: string) => any;
  sleep: (ms: number) => Promise<void>;
  /** The true time, in milliseconds. */
  realNow: () => number;
  /** Runs `body` as one test file. */
  file: <T>(
    body: () => T,
    options?: FileTimeOptions,
  ) => Promise<{ value: Awaited<T> } & Partial<Waiting>>;
}

const { resolve } = createRequire(__filename);
const load = (name: string) => `require(${JSON.stringify(resolve(name))})`;

const PRELUDE = `
  ${load('@quipt/isolation/internal')}.shieldLoader();
  const idleTime = new (${load('@quipt/idle-time')}.IdleTime)();
  idleTime.install();
  const kit = {
    load: (name) => name === 'isolation' ? ${load('@quipt/isolation/internal')} : require(name),
    sleep: (ms) => new Promise((resolve) => setTimeout(resolve, ms)),
    realNow: ${load('@quipt/isolation')}.realClock.monotonic,
    async file(body, options) {
      const time = idleTime.begin(options);
      time.start();
      kit.time = time;
      return { value: await body(), ...time.end() };
    },
  };`;

/** Runs `work` in a process of its own, since it moves all of that process's timers. */
export async function inFreshNode<T, Input = undefined>(
  work: (kit: Kit & { time: any }, input: Input) => Promise<T>,
  input?: Input,
): Promise<T> {
  const code = `${PRELUDE}
    (${String(work)})(kit, ${JSON.stringify(input)}).then((result) => {
      require('fs').writeSync(1, JSON.stringify(result));
      process.exit();
    });`;
  const run = promisify(execFile)(process.execPath, ['--no-warnings', '-'], { timeout: 100_000 });
  run.child.stdin?.end(code);
  return JSON.parse((await run).stdout) as T;
}
