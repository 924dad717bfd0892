// Tests that import from Quipt, run by Jest.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { project, repository, start } from './support/project.mjs';

test('Jest runs the tests that Quipt’s imports declare, and fails those that need Quipt', async () => {
  const app = project({
    'package.json': { jest: { transform: {} } },
    'a.test.js': `
      const { beforeEach, describe, expect, jest: own, onTestFinished, quipt, test } = require('quipt');
      let hooks = 0;
      beforeEach(() => hooks++);
      test('passes', () => expect(hooks).toBe(1));
      test('fails', () => expect(1).toBe(2));
      describe.each([1])('block %d', () => test.concurrent.each([2])('row %d', async () => {}));
      test('counts', () => expect.assertions(1));
      test('shares mocks', () => {
        const mock = quipt.fn();
        mock();
        jest.clearAllMocks();
        expect(mock.mock.calls).toEqual(expect.not.arrayContaining([[]]));
      });
      test('soft', () => expect.soft(1).toBe(2));
      test('clean-up', () => onTestFinished(() => {}));
      test('mock', () => void own.mock('fs'));`,
    'b.test.js': `require('@quipt/globals').test.skipIf(false)('conditional', () => {});`,
  }).link('quipt', '@quipt');
  const args = [join(repository, 'node_modules/jest/bin/jest.js'), '-i', '--json'];
  const { stdout } = await start(
    process.execPath,
    [...args, `--cacheDirectory=${app.cacheDirectory}`],
    { cwd: app.dir },
  ).done;
  const [a, b] = JSON.parse(stdout).testResults.toSorted((x, y) => x.name.localeCompare(y.name));
  const failures = Object.fromEntries(
    a.assertionResults.map((each) => [each.fullName, each.failureMessages.join()]),
  );

  for (const name of ['passes', 'block 1 row 2', 'shares mocks']) assert.equal(failures[name], '');
  assert.match(failures.fails, /toBe/);
  assert.match(failures.counts, /Expected one assertion/);
  assert.match(failures.soft, /expect\.soft is Quipt's own, but Jest is running/);
  assert.match(failures['clean-up'], /onTestFinished is Quipt's own/);
  assert.match(failures.mock, /jest\.mock\(\) works there only on the global jest/);
  assert.match(b.message, /test\.skipIf is Quipt's own/);
});
