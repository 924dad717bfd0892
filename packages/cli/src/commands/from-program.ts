import { statSync } from 'node:fs';
import type { Arguments } from '@quipt/config';
import { withJestPatterns } from '@quipt/protocol';
import { applyEnvironment } from '../environment';
import type { CliResult } from '../run-cli';
import { readConfig } from './read-config';
import { runOnce } from './run-once';

export async function runFromProgram(
  args: Partial<Arguments>,
  projects: string[],
): Promise<CliResult> {
  applyEnvironment(args);
  const [first, ...others] = projects;
  const isOneFolder = others.length === 0 && statSync(first ?? '.').isDirectory();
  const config = isOneFolder
    ? await readConfig(args, first ?? process.cwd())
    : await readConfig({ projects, ...args }, process.cwd());
  return { globalConfig: withJestPatterns(config.globalConfig), results: await runOnce(config) };
}
