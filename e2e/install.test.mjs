import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { succeed } from './support/commands.mjs';
import { project, repository, start } from './support/project.mjs';

const npm = (cwd, ...args) => succeed(cwd, 'npm', args);

async function assertWorks(...sources) {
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

test('the manual installs Quipt only in those two ways', () => {
  const pages = execFileSync('git', ['ls-files', '*.md'], { cwd: repository, encoding: 'utf8' });
  const commands = pages
    .trim()
    .split('\n')
    .flatMap(
      (page) =>
        readFileSync(join(repository, page), 'utf8').match(
          /\b(?:npm i(?:nstall)?|(?:yarn|pnpm) add) [^#`\n]*quipt[^#`\n]*/g,
        ) ?? [],
    );
  assert.ok(commands.length > 0);
  assert.deepEqual(
    commands.filter((command) => !/git\+file:|\.tgz/.test(command)),
    [],
  );
});

test('a git URL installs', () => assertWorks(`git+${pathToFileURL(snapshotCheckout())}`));
