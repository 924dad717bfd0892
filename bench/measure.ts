import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { asked } from './arguments';
import { home } from './home';
import type { Runner } from './runners';
import type { Workload } from './workloads/generate';

const SAMPLE_MS = 40;

/** Runners choose reporters and colours by the environment, so all get the same small one. */
export const environment = { PATH: process.env.PATH, HOME: process.env.HOME, NO_COLOR: '1' };

export interface Sample {
  seconds: number;
  /** The peak resident memory of all its processes together. 0 where there is no /proc. */
  megabytes: number;
  output: string;
}

function residentKilobytes(pid: number | string): number {
  try {
    const own = /^VmRSS:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
    const children = readdirSync(`/proc/${pid}/task`).flatMap((task) =>
      readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').split(' ').filter(Boolean),
    );
    return children.reduce((sum, child) => sum + residentKilobytes(child), Number(own ?? 0));
  } catch {
    return 0;
  }
}

/** Runs a workload once, and refuses the figure unless every test passed. */
export async function measure(
  runner: Runner,
  workload: Workload,
  { flags = [], env = {} }: { flags?: string[]; env?: NodeJS.ProcessEnv } = {},
): Promise<Sample> {
  const [program = '', ...args] = [...runner.command, ...flags];
  const logPath = join(home, 'output.log');
  const log = openSync(logPath, 'w');
  const start = performance.now();
  const child = spawn(program, args, {
    cwd: workload.dir,
    env: { ...environment, ...env },
    stdio: ['ignore', log, log],
  });
  let peak = 0;
  const sampler = setInterval(
    () => (peak = Math.max(peak, residentKilobytes(child.pid ?? 0))),
    SAMPLE_MS,
  );
  const [code] = (await once(child, 'exit')) as [number | null];
  const seconds = (performance.now() - start) / 1000;
  clearInterval(sampler);
  closeSync(log);

  const output = stripVTControlCharacters(readFileSync(logPath, 'utf8'));
  if (code !== 0 || Number(runner.passed.exec(output)?.[1]) !== workload.tests) {
    throw new Error(
      `${runner.name} did not pass ${workload.tests} tests in ${workload.dir}:\n${output.slice(-2000)}`,
    );
  }
  return { seconds, megabytes: peak / 1024, output };
}

export function clearCaches({ dir }: Workload): void {
  for (const name of ['.cache', 'node_modules'])
    rmSync(join(dir, name), { recursive: true, force: true });
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/** The median of each contender. They take turns, so that a drift of the machine hits all alike. */
export async function inTurns(
  contenders: (() => number | Promise<number>)[],
  rounds = asked.rounds,
): Promise<number[]> {
  const samples = contenders.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, run] of contenders.entries()) samples[index]?.push(await run());
  }
  return samples.map(median);
}

/** A contender for {@link inTurns}: the wall time of a run, in seconds. */
export const timing =
  (...args: Parameters<typeof measure>) =>
  async (): Promise<number> =>
    (await measure(...args)).seconds;
