import type { Arguments } from '@quipt/config';
import type { GlobalConfig, RunResult } from '@quipt/protocol';

export interface CliResult {
  globalConfig: GlobalConfig;
  results: RunResult;
}

/**
 * Runs the tests once from a program, like Jest's `runCLI`. It leaves the process and its exit code
 * alone.
 *
 * @param args Flags by their camelCase names, with positional arguments in `_`.
 * @param projects Folders or config files. By default, the current folder.
 */
export async function runCLI(
  args: Partial<Arguments> = {},
  projects: string[] = [],
): Promise<CliResult> {
  const { runFromProgram } = await import('./commands/from-program');
  return runFromProgram(args, projects);
}
