import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { describe, test } from 'node:test';
import { environment, project } from './support/project.mjs';

const passing = (name) => `test('${name}', () => {});`;
const ran = ({ verdicts }) =>
  Object.keys(verdicts)
    .filter((name) => verdicts[name] !== 'pending')
    .sort();

describe('path patterns', () => {
  const app = project({
    'app/(shop)/[id]/a.test.ts': passing('shop'),
    'my tests/é.test.js': passing('accent'),
    'lib/cart.test.js': passing('cart'),
    'node_modules/x/x.test.js': passing('installed'),
  });
  symlinkSync(app.dir, app.path('lib/loop'), 'junction');

  for (const [args, expected] of [
    [[], ['accent', 'cart', 'shop']],
    [['CART'], ['cart']],
    [['app/(shop)/[id]/a.test.ts'], ['shop']],
    [
      ['app/(shop)', 'my tests'],
      ['accent', 'shop'],
    ],
    [['--testPathPattern=c.rt'], ['cart']],
    [['--runTestsByPath', 'lib/cart.test.js'], ['cart']],
    [
      ['-t', '^(SHOP|cart)$'],
      ['cart', 'shop'],
    ],
  ]) {
    test(args.join(' ') || 'none', async () =>
      assert.deepEqual(ran(await app.run(args)), expected),
    );
  }

  test('--listTests prints paths and runs nothing', async () => {
    assert.equal(
      (await app.cli(['--listTests', 'cart'])).output,
      `${app.path('lib/cart.test.js')}\n`,
    );
  });

  test('finding nothing fails, unless that is allowed', async () => {
    const { code, stdout } = await app.cli(['nothing']);
    assert.equal(code, 1);
    assert.match(stdout, /No tests found.*Pattern: nothing - 0 matches/s);
    assert.equal((await app.cli(['nothing', '--passWithNoTests'])).code, 0);
  });

  test('a pattern that means nothing is refused', async () => {
    const { code, stderr } = await app.cli(['(']);
    assert.equal(code, 1);
    assert.match(stderr, /neither an existing path nor a valid regular expression/);
  });
});

describe('file:line', () => {
  const app = project({
    'a.test.ts': `const limit: number = 2;
      test('plain', () => {
        expect(limit).toBe(2);
      });
      describe('block', () => {
        test.each([
          1,
          2,
        ])('row %i', () => {});

        for (const name of ['x', 'y']) {
          test(name, () => {});
        }
      });`,
  });
  const rows = ['block row 1', 'block row 2'];
  const looped = ['block x', 'block y'];

  for (const [lines, expected] of [
    [[3], ['plain']],
    [[7], rows],
    [[11], looped],
    [[10], [...rows, ...looped]],
    [
      [2, 12],
      [...looped, 'plain'],
    ],
  ]) {
    test(`line ${lines}`, async () => {
      assert.deepEqual(ran(await app.run(lines.map((line) => `a.test.ts:${line}`))), expected);
    });
  }

  test('a line with no test fails', async () => {
    const { code, stderr } = await app.run(['a.test.ts:1']);
    assert.equal(code, 1);
    assert.match(stderr, /No test or describe block is at .*a.test.ts:1/);
  });
});

test('changes select the tests that import them, however indirectly', async () => {
  const app = project({
    'deep.ts': 'export const deep = 1;',
    'near.ts': "export * from './deep';",
    'uses.test.ts': `import './near'; ${passing('uses')}`,
    'other.test.ts': passing('other'),
  });
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
      cwd: app.dir,
      env: environment(),
      stdio: 'pipe',
    });
  assert.deepEqual(ran(await app.run(['--findRelatedTests', 'deep.ts'])), ['uses']);
  assert.match((await app.cli(['-o'])).stderr, /needs a Git/);

  git('init');
  git('add', '.');
  git('commit', '-m', 'First');
  assert.match((await app.cli(['-o'])).stdout, /No tests found related to files changed/);
  app.write({ 'deep.ts': 'export const deep = 2;' });
  assert.deepEqual(ran(await app.run(['--onlyChanged'])), ['uses']);
  git('commit', '-am', 'Second');
  assert.deepEqual(ran(await app.run(['--lastCommit'])), ['uses']);
  assert.deepEqual(ran(await app.run(['--changedSince=HEAD~1'])), ['uses']);
  assert.match((await app.cli(['--changedSince=nowhere'])).stderr, /revision exists/);
});

test('earlier failures run first, alone with --onlyFailures, and --bail stops there', async () => {
  const app = project({
    'big.test.js': `${passing('big')}//${' '.repeat(500)}`,
    'bad.test.js': `test('bad', () => { throw new Error(); });`,
  });
  assert.deepEqual(Object.keys((await app.run(['-w1'])).files), ['big.test.js', 'bad.test.js']);
  assert.deepEqual(ran(await app.run(['--onlyFailures'])), ['bad']);
  const bailed = await app.run(['-w1', '--bail']);
  assert.deepEqual([bailed.code, ran(bailed)], [1, ['bad']]);
});

test('--collectTests lists tests without running them', async () => {
  const app = project({
    'a.test.js': `test.each([1, 2])('row %i', () => { throw new Error(); });`,
  });
  const { code, stdout } = await app.cli(['--collectTests']);
  assert.equal(code, 0);
  assert.match(stdout, /row 1\n.*row 2/);
});
