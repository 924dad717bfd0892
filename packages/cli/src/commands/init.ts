import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '@quipt/protocol';

const STARTER = `/** @type {import('quipt').Config} */
export default {
  // Every option is optional. \`quipt --help\` lists them.
  testEnvironment: 'node',
};
`;

/** Writes a config file to start from, unless one of `configFiles` is already in use. */
export function init(cwd: string, configFiles: string[]): void {
  const path = join(cwd, 'quipt.config.mjs');
  const existing = configFiles.find(
    (file) =>
      file.startsWith(join(cwd, 'jest.config')) || file.startsWith(join(cwd, 'quipt.config')),
  );
  if (existing ?? existsSync(path)) {
    throw new UsageError(`${existing ?? path} already configures this project. Edit that file.`);
  }
  writeFileSync(path, STARTER, { flag: 'wx' });
  process.stdout.write(`Wrote ${path}\n`);
}
