// npm installs all of Quipt's development dependencies, and builds it, to install it from git.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { assertWorks } from '../support/installed.mjs';
import { project, repository } from '../support/project.mjs';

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

test('a git URL installs', () => assertWorks(`git+${pathToFileURL(snapshotCheckout())}`));
