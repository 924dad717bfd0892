import { parseArguments, type Arguments, type Config } from '@quipt/config';
import type { CliResult } from './run-cli';
import { decide, exitCodeOf } from './run';

/** With these, Jest's `runCLI` has no results to give, and ends the process. */
const COMMANDS = ['clearCache', 'listTests', 'showConfig', 'watch', 'watchAll'] as const;

/** Jest's `run`. Its caller may go on working, so the process is left to end by itself. */
export async function runAsJest(
  argv: string[],
  project: string | undefined,
  { version, defaults }: { version: string; defaults: Config },
): Promise<void> {
  const { code, force } = await decide(async () => {
    const args = { ...parseArguments(argv), defaults };
    if (!args.version) return exitCodeOf(args, project);
    process.stdout.write(`${version}\n`);
    return { code: 0, force: false };
  });
  // Angular's builder takes any return for a success, and sets the code to 0.
  if (code !== 0) process.on('exit', () => (process.exitCode = code));
  if (force) process.exit(code);
}

/** Jest's `runCLI`. */
export async function runCliAsJest(
  given: Partial<Arguments>,
  projects: string[],
): Promise<CliResult> {
  // Jest objects to the two together only on a command line.
  const args = given.runInBand ? { ...given, maxWorkers: undefined } : given;
  const { runFromProgram, locate } = await import('./commands/from-program');
  if (!COMMANDS.some((name) => args[name])) return runFromProgram(args, projects);
  const { code } = await decide(() => exitCodeOf(...locate(args, projects)));
  process.exit(code);
}
