import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { loadConfig, parseArguments } from '../src';

const made: string[] = [];

afterAll(() => made.forEach((folder) => rmSync(folder, { recursive: true })));

/** A temporary project. A plain object is written as JSON. */
export function folderWith(
  files: Record<string, string | Buffer | object>,
  prefix = 'quipt-config-',
): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), prefix)));
  made.push(folder);
  for (const [name, content] of Object.entries(files)) {
    const isText = typeof content === 'string' || Buffer.isBuffer(content);
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), isText ? content : JSON.stringify(content, null, 2));
  }
  return folder;
}

export const load = (folder: string, ...argv: string[]) => loadConfig(parseArguments(argv), folder);

/** Loads a project whose jest.config.json holds `config`. */
export const loadJson = (config: object, ...argv: string[]) =>
  load(folderWith({ 'jest.config.json': config }), ...argv);
