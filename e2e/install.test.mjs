import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { succeed } from './support/commands.mjs';
import { assertWorks } from './support/installed.mjs';
import { project, repository } from './support/project.mjs';

test('the packed tarballs install', async () => {
  const out = project().path('out');
  await succeed(repository, 'npm', ['run', 'pack', '--', out]);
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
