import assert from 'node:assert/strict';
import { join } from 'node:path';
import { succeed } from './commands.mjs';
import { project, repository, start } from './project.mjs';

const npm = (cwd, ...args) => succeed(cwd, 'npm', args);

/** Installs these with npm, and uses `quipt` in each way that the manual shows. */
export async function assertWorks(...sources) {
  const app = project({
    'package.json': { scripts: { test: 'quipt --cacheDirectory=../cache --coverage' } },
    'sum.ts': `export const sum = (a: number, b: number): number => a + b;`,
    'quipt.config.mjs': `import { defineConfig } from 'quipt'; export default defineConfig({});`,
    'sum.test.ts': `import { expect, test } from 'quipt';
      import { sum } from './sum';
      test('sums', () => expect(sum(1, 2)).toMatchInlineSnapshot('3'));
      const spy: jest.SpyInstance<number, []> = jest.spyOn(Math, 'random');`,
    'tsconfig.json': {
      compilerOptions: {
        module: 'node16',
        strict: true,
        noEmit: true,
        skipLibCheck: true,
        lib: ['es2022'],
        types: ['quipt/types'],
      },
    },
  });
  await npm(app.dir, 'install', '--save-dev', '--prefer-offline', ...sources);
  assert.ok(JSON.parse(app.read('package.json')).devDependencies.quipt);
  assert.match((await npm(app.dir, 'test')).output, /Tests: +1 passed, 1 total/);

  for (const args of [
    ['--input-type=module', '-e', `import { run } from 'quipt'; run.name;`],
    // The manual's way to debug.
    ['node_modules/quipt/bin/quipt.js', '--cacheDirectory=../cache', '-i', 'sum.test.ts'],
    [join(repository, 'node_modules/typescript/bin/tsc')],
  ]) {
    const { code, output } = await start(process.execPath, args, { cwd: app.dir }).done;
    assert.equal(code, 0, output);
  }
}
