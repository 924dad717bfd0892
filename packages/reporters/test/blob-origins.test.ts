import { execFileSync } from 'node:child_process';
import { rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkOrigins } from '../src/blob/check-origins';
import type { Shard } from '../src/blob/format';
import { readOrigin, readRevision } from '../src/blob/origin';
import { useScratchFolder } from './support/results';

const folder = useScratchFolder();
const LATER = Date.now() + 3_600_000;

const write = (name: string, text: string) => writeFileSync(join(folder(), name), text);
const git = (...args: string[]) =>
  execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.com', ...args], {
    cwd: folder(),
    encoding: 'utf8',
  }).trim();
function commit(): string {
  git('init', '-q');
  git('add', '-A');
  git('commit', '-q', '--no-gpg-sign', '--allow-empty', '-m', 'Edit');
  return git('rev-parse', 'HEAD');
}
const shard = (name: string) =>
  ({ name, header: { origin: readOrigin(folder(), LATER) } }) as Shard;
const check = (...shards: Shard[]) => checkOrigins(shards, readRevision(folder())).join('\n');

beforeEach(() => write('n.js', 'one\n'));
afterEach(() => delete process.env.QUIPT_REVISION);

test('names two shards of different commits, and both commits', () => {
  const [before, stale] = [commit(), shard('a')];
  write('README.md', '');
  const after = commit();
  expect(check(stale, shard('b'))).toContain(`a was made from ${before}, and b from ${after}.`);
  expect(check(shard('a'), shard('b'))).toBe('');
});

test('refuses shards that are all older than the checkout, unless its files are the same', () => {
  commit();
  const shards = [shard('a'), shard('b')];
  commit();
  expect(check(...shards)).toBe('');
  write('n.js', 'two');
  const now = commit();
  expect(check(...shards)).toContain(`this checkout is at ${now}`);
});

describe.each([
  ['in a repository', commit],
  ['without one', () => {}],
])('%s', (_, prepare) => {
  beforeEach(() => void prepare());

  test('sees an edit that was not committed', () => {
    const stale = shard('a');
    write('n.js', 'two');
    expect(check(stale, shard('b'))).toContain(
      'a and b were made from different versions of n.js.',
    );
  });

  test('lets machines differ in reports, and in files that only one has', () => {
    write('report.json', '1');
    write('sorter.js', 'one\n');
    const first = shard('a');
    write('report.json', '2');
    write('sorter.js', 'one\r\n');
    write('own.js', '');
    expect(check(first, shard('b'))).toBe('');
  });

  test('does not compare what a shard wrote as it ran', () => {
    const first = shard('a');
    write('n.js', 'two');
    utimesSync(join(folder(), 'n.js'), new Date(), new Date(LATER + 1000));
    const second = shard('b');
    write('n.js', 'two');
    expect(check(first, second, shard('c'))).toBe('');
  });
});

test('sees a deleted source', () => {
  commit();
  const stale = shard('a');
  rmSync(join(folder(), 'n.js'));
  expect(check(stale, shard('b'))).toContain('different versions of n.js');
});

test('takes a stated revision at its word', () => {
  process.env.QUIPT_REVISION = 'build-1';
  const first = shard('a');
  write('n.js', 'two');
  expect(check(first, shard('b'))).toBe('');
  process.env.QUIPT_REVISION = 'build-2';
  expect(check(first, shard('b'))).toContain('a was made from build-1, and b from build-2');
  expect(check(first)).toContain('this checkout is at build-2');
});

test('has nothing against a blob that does not say what it was made from', () => {
  commit();
  expect(check({ name: 'a', header: {} } as Shard, shard('b'))).toBe('');
});
