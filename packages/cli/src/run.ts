import { VERSION } from '@quipt/build';
import { helpText, parseArguments, type Arguments } from '@quipt/config';
import type { Launched } from '@quipt/pool/internal-launch';
import { onStall } from '@quipt/stalls/internal';
import { applyEnvironment } from './environment';
import { exitWith, guardOutput, type Ending } from './exit';
import type { SpareWorker } from './start-early';

if (process.versions.pnp)
  (require('@quipt/plug-and-play') as typeof import('@quipt/plug-and-play')).unpackLibraries();

const STALLED =
  'The run ended without a verdict: a plug-in returned a promise that nothing is left to settle.\n';

export async function exitCodeOf(
  args: Partial<Arguments>,
  cwd?: string,
  started?: SpareWorker,
): Promise<Ending> {
  if (args.help || args.version) {
    process.stdout.write(`${args.help ? helpText() : VERSION}\n`);
    return { code: 0, force: false };
  }
  if (args.installAsJest) {
    (await import('./commands/install-as-jest')).installAsJest(cwd ?? process.cwd());
    return { code: 0, force: false };
  }
  applyEnvironment(args);
  const { startEarly } = await import('./start-early');
  const spare = startEarly(args, started);
  try {
    const { runCommand } = await import('./commands/run-command');
    return await runCommand({ args, cwd: cwd ?? process.cwd(), spare });
  } catch (error) {
    spare?.kill();
    throw error;
  }
}

function explain(error: unknown): string {
  const { inspect } = require('node:util') as typeof import('node:util');
  return error instanceof Error && error.name === 'UsageError' ? error.message : inspect(error);
}

/** Does a command's work, and turns an error into a message and a failure. */
export async function decide(work: () => Promise<Ending>): Promise<Ending> {
  guardOutput();
  // Whatever ends the process before there is a verdict must not look like success.
  const failEarlyExit = (code: number): void => void (process.exitCode = code || 1);
  process.once('exit', failEarlyExit);
  const forgetStall = onStall(() => process.stderr.write(STALLED));
  try {
    return await work();
  } catch (error) {
    process.stderr.write(`${explain(error)}\n`);
    return { code: 1, force: true };
  } finally {
    forgetStall();
    process.off('exit', failEarlyExit);
  }
}

/**
 * The `quipt` command: reads the arguments, runs, and sets the process's exit code. It ends the
 * process itself if something is left open.
 */
export async function run(argv: string[] = process.argv.slice(2), cwd?: string): Promise<void> {
  exitWith(await decide(() => exitCodeOf(parseArguments(argv), cwd)));
}

/** The same for the command's own script, which has started a worker before it loaded anything. */
export async function main(launched: Launched | undefined): Promise<void> {
  const pool = () => require('@quipt/pool/internal') as typeof import('@quipt/pool/internal');
  const started = launched && new (pool().WorkerProcess)(launched);
  const argv = process.argv.slice(2);
  exitWith(await decide(() => exitCodeOf(parseArguments(argv), undefined, started)));
}
