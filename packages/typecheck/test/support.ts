import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { loadConfig } from '@quipt/config';
import { checkedEntries } from '../src/entries';
import type { Request } from '../src/request';

const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'quipt-typecheck-')));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

/** A project on ts-jest whose one test file is a.test.ts. */
export async function project(files: Record<string, string>, settings: object = {}) {
  const root = fs.mkdtempSync(join(scratch, 'p-'));
  const at = (name: string) => join(root, name);
  function write(contents: Record<string, string>): void {
    for (const [name, text] of Object.entries(contents)) {
      fs.mkdirSync(dirname(at(name)), { recursive: true });
      fs.writeFileSync(at(name), text);
    }
  }
  const compilerOptions = { target: 'es2022', lib: ['es5'], types: [] };
  write({
    'package.json': JSON.stringify({ jest: { transform: { '\\.ts$': ['ts-jest', settings] } } }),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    ...files,
  });
  fs.mkdirSync(at('node_modules'), { recursive: true });
  for (const name of ['typescript', 'ts-jest']) {
    const home = dirname(require.resolve(`${name}/package.json`));
    fs.symlinkSync(home, at(`node_modules/${name}`), 'junction');
  }
  const config = (await loadConfig({ cacheDirectory: `${root}-cache` }, root)).projects[0]!;
  const request: Request = {
    config,
    entries: checkedEntries(config),
    testFiles: [at('a.test.ts')],
    hostModules: [],
    loadedFiles: [],
  };
  return { at, write, request };
}
