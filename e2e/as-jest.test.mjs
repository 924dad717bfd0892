// The package that stands in for `jest`, under tools written inline. The real ones are in hosts/.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { before, test } from 'node:test';
import { project, start } from './support/project.mjs';

const app = project({
  'package.json': { dependencies: { jest: '^27' } },
  'node_modules/jest/package.json': { name: 'jest', version: '27.5.1' },
  'green.test.js': `test('old format', () => expect([]).toMatchInlineSnapshot(\`Array []\`));`,
  'red.test.js': `test('fails', () => expect(1).toBe(2));`,
}).link('quipt');

function tool(source) {
  app.write({
    'tool.js': `const jest = require('jest'), cacheDirectory = process.argv[2]; ${source}`,
  });
  return start(process.execPath, ['tool.js', app.cacheDirectory], { cwd: app.dir }).done;
}

before(async () => {
  const { code, output } = await app.cli(['--installAsJest']);
  assert.equal(code, 0, output);
  // What an install would do.
  fs.rmSync(app.path('node_modules/jest'), { recursive: true });
  fs.symlinkSync(app.path('quipt-as-jest'), app.path('node_modules/jest'), 'junction');
});

test('--installAsJest points package.json at a package with the version of the Jest that was there', async () => {
  assert.deepEqual(JSON.parse(app.read('package.json')), {
    dependencies: { jest: 'file:./quipt-as-jest' },
  });
  const { stdout } = await start(process.execPath, [
    app.path('node_modules/jest/bin/jest.js'),
    '--version',
  ]).done;
  assert.equal(stdout, '27.5.1\n');
});

test("runCLI gives results by that version's defaults, and leaves the exit code to the tool", async () => {
  const { code, stdout } =
    await tool(`jest.runCLI({ cacheDirectory, runInBand: true, maxWorkers: 2 }, ['.'])
    .then(({ results }) => console.log(results.success, results.numPassedTests, results.numFailedTests));`);
  assert.deepEqual([code, stdout], [0, 'false 1 1\n']);
});

test('a red run fails a tool that takes any return for a success', async () => {
  const { code } = await tool(
    `jest.run(['red', '--cacheDirectory', cacheDirectory]).then(() => (process.exitCode = 0));`,
  );
  assert.equal(code, 1);
});

test('a tool that needs what Quipt lacks is told its name', async () => {
  const { code, stderr } = await tool('jest.createTestScheduler();');
  assert.equal(code, 1);
  assert.match(stderr, /needs createTestScheduler/);
});

for (const [script, message] of [
  ['craco test', /craco builds the test config. Run `npx quipt --installAsJest`/],
  ['react-scripts test', /react-scripts builds the test config, and is not installed/],
]) {
  test(`a bare quipt that cannot get the config of ${script} says so`, async () => {
    const { code, stderr } = await project({
      'package.json': { scripts: { test: script }, dependencies: { 'react-scripts': '5' } },
      'a.test.js': `test('passes', () => {});`,
    }).cli();
    assert.equal(code, 1);
    assert.match(stderr, message);
  });
}
