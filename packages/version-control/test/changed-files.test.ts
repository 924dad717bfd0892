import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { findChangedFiles } from '../src';

const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'quipt-git-')));
const variables = { ...process.env };
afterEach(() => void (process.env = { ...variables }));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

function repository(...names: string[]) {
  const root = fs.mkdtempSync(join(scratch, 'r-'));
  function git(...args: string[]) {
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
    expect(spawnSync('git', [...identity, ...args], { cwd: root }).status).toBe(0);
  }
  function write(...names: string[]) {
    for (const name of names) {
      fs.mkdirSync(dirname(join(root, name)), { recursive: true });
      fs.appendFileSync(join(root, name), `${name}\n`);
    }
  }
  const commit = () => [git('add', '-A'), git('commit', '-m', 'Change')];
  const changes = (options = {}, folder = '.') =>
    [...findChangedFiles([join(root, folder)], options as never)]
      .map((path) => relative(root, path).replaceAll('\\', '/'))
      .sort();
  git('init');
  write(...names);
  commit();
  return { root, git, write, commit, changes };
}

test("neither the user's settings nor odd names alter the list", () => {
  const odd = process.platform === 'win32' ? [' é.js'] : [' é.js', '"a\nb".js', 'HEAD'];
  const { root, git, write, commit, changes } = repository('app/kept.js', 'old.js');
  fs.appendFileSync(
    join(root, '.git/config'),
    `[color]\nui = always\n[log]\nshowRoot = false\nshowSignature = true
     [status]\nbranch = true\nshowUntrackedFiles = no\n[diff]\nrelative = true\nrenames = copies`,
  );
  expect(changes({ lastCommit: true })).toEqual(['app/kept.js', 'old.js']);

  git('mv', 'old.js', 'new.js');
  write(...odd);
  const expected = [...odd, 'new.js', 'old.js'];
  expect(changes({}, 'app')).toEqual(expected);
  commit();
  expect(changes()).toEqual([]);
  expect(changes({ lastCommit: true }, 'app')).toEqual(expected);
  write('z/z.js');
  expect(changes({ changedFilesWithAncestor: true }, 'app')).toEqual([...expected, 'z/z.js']);
});

test('--changedSince leaves out what only the other branch changed', () => {
  const { git, write, commit, changes } = repository('a.js');
  git('checkout', '-b', 'theirs');
  write('theirs.js');
  commit();
  git('checkout', '-b', 'ours', 'HEAD^');
  write('ours.js');
  commit();
  expect(changes({ changedSince: 'theirs' })).toEqual(['ours.js']);
  expect(() => changes({ changedSince: '--all' })).toThrow(/revision exists/);
});

test("a stray .git folder, and a hook's variables, do not move the root", () => {
  const { root, write, commit, changes } = repository('app/a.js');
  fs.mkdirSync(join(root, 'app/.git/hooks'), { recursive: true });
  write('app/a.js');
  commit();
  expect(changes({ lastCommit: true }, 'app')).toEqual(['app/a.js']);
  process.env.GIT_DIR = join(root, '.git');
  expect(changes({ lastCommit: true }, 'app')).toEqual(['app/a.js']);
});

test('a missing git and a missing repository are told apart', () => {
  const { changes } = repository('a.js');
  expect(() => findChangedFiles([scratch], {} as never)).toThrow(/is not in one/);
  process.env.PATH = scratch;
  expect(changes).toThrow(/git is not installed/);
});
