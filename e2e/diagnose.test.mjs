import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { bin, project, start } from './support/project.mjs';

describe('--bisect', () => {
  test('names the smallest set of earlier tests, with a command that shows it', async () => {
    const app = project({
      'a.test.js': `
        const state = {};
        test.each([1, 2, 3])('harmless %i', () => {});
        test("poisoner (it's me)", () => { state.poisoned = true; });
        test('left', () => { state.left = true; });
        test.each([4, 5])('harmless %i', () => {});
        test('right', () => { state.right = true; });
        test('victim', () => expect(state.poisoned).toBeUndefined());
        test('victim of two', () => expect(state.left && state.right).toBeFalsy());
        test('just wrong', () => expect(1).toBe(2));`,
    });
    const { code, stdout } = await app.cli(['--bisect']);
    assert.equal(code, 1);
    assert.match(stdout, /"victim of two" fails after "left" and "right"\n/);
    assert.match(stdout, /"just wrong" fails on its own\n/);

    const [, command] = /"victim" fails after "poisoner \(it's me\)"\n +npx quipt (.*)/.exec(
      stdout,
    );
    const script = `"$0" "$1" --cacheDirectory=../cache ${command}`;
    const shown = await start('sh', ['-c', script, process.execPath, bin], { cwd: app.dir }).done;
    assert.match(shown.stderr, /Tests: +1 failed, 9 skipped, 1 passed/);
  });
});

describe('--repeat', () => {
  test('tells flaky tests from steady failures, and either fails the run', async () => {
    const { code, stderr, verdicts } = await project({
      'a.test.js': `
        test('fine', () => {});
        test('flaky', () => expect(jest.getSeed()).not.toBe(12));
        test('steady', () => expect(1).toBe(2));`,
    }).run(['--repeat=4', '--seed=10']);
    assert.equal(code, 1);
    assert.deepEqual(verdicts, { fine: 'passed', flaky: 'failed', steady: 'failed' });
    assert.match(stderr, /flaky: "flaky" failed 1 of 4 runs \(25%\), first with --seed=12/);
    assert.match(stderr, /steady: "steady" failed all 4 runs/);
  });

  test('passes when every run does, and writes a new snapshot once', async () => {
    const app = project({ 'a.test.js': `test('a', () => expect(1).toMatchSnapshot());` });
    const { code, stderr, report } = await app.run(['--repeat=3']);
    assert.deepEqual([code, report.snapshot.added], [0, 1]);
    assert.match(stderr, /No test failed in 3 runs/);
  });
});

describe('--compareWithJest', () => {
  const agreeing = {
    'package.json': { jest: { watchman: false } },
    'a.test.js': `test('same', () => {}); test('new snapshot', () => expect(1).toMatchSnapshot());`,
  };

  test('succeeds when the verdicts agree, and writes no snapshots', async () => {
    const app = project(agreeing).link('jest');
    const { code, stdout } = await app.cli(['--compareWithJest', '-u']);
    assert.equal(code, 0);
    assert.match(
      stdout,
      /watchman: No effect.*Jest [\d.]+ s, Quipt [\d.]+ s.*agree on all 2 tests/s,
    );
    assert.equal(app.has('__snapshots__'), false);
  });

  test('fails with each verdict that differs', async () => {
    const app = project({
      'a.test.js': `test('ours', () => { expect(jest.fn()).not.toBeCalled(); });`,
    });
    const { code, stdout } = await app.link('jest').cli(['--compareWithJest']);
    assert.equal(code, 1);
    assert.match(stdout, /a.test.js › ours: Jest failed, Quipt passed/);
  });

  test('says so when Jest is not installed', async () => {
    const { code, stderr } = await project(agreeing).cli(['--compareWithJest']);
    assert.equal(code, 1);
    assert.match(stderr, /npm install -D jest/);
  });
});
