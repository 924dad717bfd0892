import { statSync } from 'node:fs';
import type { Arguments } from '@quipt/config';
import { withJestPatterns } from '@quipt/protocol';
import { applyEnvironment } from '../environment';
import type { CliResult } from '../run-cli';
import { readConfig } from './read-config';
import { runOnce } from './run-once';

/** The arguments and the folder that stand for these projects. */
export function locate(args: Partial<Arguments>, projects: string[]): [Partial<Arguments>, string] {
  const [first = process.cwd(), ...others] = projects;
  const isOneFolder = others.length === 0 && statSync(first).isDirectory();
  return isOneFolder ? [args, first] : [{ projects, ...args }, process.cwd()];
}

export async function runFromProgram(
  args: Partial<Arguments>,
  projects: string[],
): Promise<CliResult> {
  applyEnvironment(args);
  const config = await readConfig(...locate(args, projects));
  return { globalConfig: withJestPatterns(config.globalConfig), results: await runOnce(config) };
}
