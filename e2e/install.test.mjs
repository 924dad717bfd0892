import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { project, repository, start } from './support/project.mjs';

const MINUTES = 60_000;

// Registry and proxy settings have to get through, but not those of the npm that runs this test.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_TEST)/.test(name)),
);

async function npm(cwd, ...args) {
  const { code, output } = await start('npm', args, { cwd, env, timeout: 5 * MINUTES }).done;
  assert.equal(code, 0, output);
  return output;
}

async function assertWorks(...sources) {
  const app = project({
    'package.json': { scripts: { test: 'quipt --cacheDirectory=../cache --coverage' } },
    'sum.ts': `export const sum = (a: number, b: number): number => a + b;`,
    'sum.test.ts': `import { expect, test } from 'quipt';
      import { sum } from './sum';
      test('sums', () => expect(sum(1, 2)).toMatchInlineSnapshot('3'));`,
  });
  await npm(app.dir, 'install', '--save-dev', '--prefer-offline', ...sources);
  assert.match(await npm(app.dir, 'test'), /Tests: +1 passed, 1 total/);
}

/** A repository of the files as they are now, committed or not. */
function snapshotCheckout() {
  const { dir } = project();
  const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  const names = git(repository, 'ls-files', '-z', '-co', '--exclude-standard').split('\0');
  for (const name of names.filter((each) => each && existsSync(join(repository, each)))) {
    cpSync(join(repository, name), join(dir, name));
  }
  git(dir, 'init');
  git(dir, 'add', '.');
  git(dir, '-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-m', 'All');
  return dir;
}

test('the packed tarballs install', async () => {
  const out = project().path('out');
  await npm(repository, 'run', 'pack', '--', out);
  await assertWorks(...readdirSync(out).map((name) => join(out, name)));
});

test('a git URL installs', () => assertWorks(`git+${pathToFileURL(snapshotCheckout())}`));
