import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project, start } from './support/project.mjs';

test('JavaScript, TypeScript and JSX run with no config, as CommonJS and as ES modules', async () => {
  const { code, verdicts, stderr } = await project({
    'a.test.cjs': `test('cjs', () => expect(require('./sum').sum(1, 2)).toBe(3));`,
    'b.test.mjs': `import { sum } from './sum.js'; test('esm', () => expect(sum(1, 2)).toBe(3));`,
    'c.test.tsx': `test('tsx', () => expect((<b />).type).toBe('b'));`,
    'sum.ts': `export const sum = (a: number, b: number): number => a + b;`,
  })
    .link('react')
    .run();
  assert.deepEqual(verdicts, { cjs: 'passed', esm: 'passed', tsx: 'passed' });
  assert.equal(code, 0);
  assert.match(stderr, /Tests: +3 passed, 3 total/);
});

test('--version and --help', async () => {
  assert.match((await project().cli(['--version'])).stdout, /^\d+\.\d+\.\d+\n$/);
  assert.match((await project().cli(['--help'])).stdout, /--maxWorkers/);
});

test('a failure sets testFailureExitCode', async () => {
  const app = project({ 'a.test.js': `test('a', () => expect(1).toBe(2));` });
  assert.equal((await app.cli([])).code, 1);
  assert.equal((await app.cli(['--testFailureExitCode=7'])).code, 7);
});

test('global hooks and set-up files run in order, and workers get the environment they make', async () => {
  const step = (name) => `require('fs').appendFileSync('steps', '${name} ');`;
  const app = project({
    'package.json': {
      jest: {
        globalSetup: './global-setup.ts',
        globalTeardown: './global-teardown.js',
        setupFiles: ['./early.js'],
        setupFilesAfterEnv: ['./late.js'],
      },
    },
    'global-setup.ts': `export default async (): Promise<void> => { process.env.TZ = 'Asia/Tokyo'; ${step('setup')} };`,
    'global-teardown.js': `module.exports = () => { ${step('teardown')} };`,
    'early.js': `if (typeof test === 'undefined') ${step('early')}`,
    'late.js': `beforeEach(() => { ${step('late')} });`,
    'a.test.js': `test('a', () => { expect(new Date(0).getHours()).toBe(9); ${step('test')} });`,
  });
  assert.equal((await app.run()).code, 0);
  assert.equal(app.read('steps'), 'setup early late test teardown ');
});

test("a sequencer, a filter and a results processor work without Jest's packages", async () => {
  const { files, report } = await project({
    'package.json': {
      jest: {
        testSequencer: './order.js',
        filter: './filter.js',
        testResultsProcessor: './process.js',
      },
    },
    'order.js': `module.exports = class extends require('@jest/test-sequencer').default {
      sort(files) { return files.toSorted((a, b) => b.path.localeCompare(a.path)); }
    };`,
    'filter.js': `module.exports = (paths) => ({ filtered: paths.filter((path) => !path.endsWith('b.test.js')) });`,
    'process.js': `module.exports = (result) => ({ ...result, startTime: 1 });`,
    ...Object.fromEntries(
      ['a', 'b', 'c'].map((name) => [`${name}.test.js`, `test('${name}', () => {});`]),
    ),
  }).run(['-w1']);
  assert.deepEqual(Object.keys(files), ['c.test.js', 'a.test.js']);
  assert.equal(report.startTime, 1);
});

test('a reporter that throws fails the run, and the teardown still runs', async () => {
  const { code, output } = await project({
    'package.json': { jest: { reporters: ['./reporter.js'], globalTeardown: './teardown.js' } },
    'reporter.js': `module.exports = class { async onTestResult() { throw new Error('bad reporter'); } };`,
    'teardown.js': `module.exports = () => console.log('torn down');`,
    'a.test.js': `test('a', () => {});`,
  }).cli([]);
  assert.equal(code, 1);
  assert.match(output, /bad reporter/);
  assert.match(output, /torn down/);
});

test('imports of the framework give the live instances', async () => {
  const { verdicts } = await project({
    'a.test.js': `
      import * as globals from '@jest/globals';
      import { getState } from '@quipt/circus';
      import each from '@quipt/each';
      import ownExpect from '@quipt/expect';
      import { test as own } from 'quipt';
      own('same', () => {
        expect([globals.expect, ownExpect]).toEqual([expect, expect]);
        expect(getState().currentlyRunningTest.name).toBe('same');
      });
      each([[1]]).test('row %i', (n) => expect(n).toBe(1));`,
  }).run();
  assert.deepEqual(verdicts, { same: 'passed', 'row 1': 'passed' });
});

test('editors get locations, on stderr', async () => {
  const app = project({
    'a.test.ts': `type A = 1;\n\ndescribe('d', () => {\n  it('t', () => {});\n});`,
  });
  const flags = [
    '--testLocationInResults',
    '--useStderr',
    '--runTestsByPath',
    app.path('a.test.ts'),
  ];
  const { tests, stdout } = await app.run(flags);
  assert.deepEqual(tests['d t'].location, { line: 4, column: 3 });
  assert.equal(stdout, '');
});

test('runCLI gives a program the results, and leaves its exit code alone', async () => {
  const app = project({
    'a.test.js': `test('a', () => expect(1).toBe(2));`,
    'main.mjs': `import { runCLI } from 'quipt';
      const { results } = await runCLI({ reporters: [], cacheDirectory: '../cache' }, ['.']);
      console.log(results.success, results.numFailedTests);`,
  }).link('quipt');
  const { code, stdout } = await start(process.execPath, ['main.mjs'], { cwd: app.dir }).done;
  assert.deepEqual([code, stdout], [0, 'false 1\n']);
});

test('a test declared in a microtask comes too late', async () => {
  const { code, files } = await project({
    'a.test.js': `test('a', () => {}); Promise.resolve().then(() => test('late', () => {}));`,
  }).run();
  assert.equal(code, 1);
  assert.match(files['a.test.js'].message, /Cannot add a test after tests have started/);
});

test('a legacy fake immediate ends with its file', async () => {
  const { code, output } = await project({
    'a.test.js': `test('a', () => {
      jest.useFakeTimers({ legacyFakeTimers: true });
      setImmediate(() => { throw new Error('never'); });
    });`,
  }).run();
  assert.equal(code, 0, output);
});

test("a file's time covers its tests, however its events are batched", async () => {
  const busy = `test('a', () => { for (const end = Date.now() + 10; Date.now() < end; ); });`;
  const files = Object.fromEntries([1, 2, 3, 4].map((n) => [`${n}.test.js`, busy]));
  const { report } = await project(files).run(['-w1']);
  for (const {
    startTime,
    endTime,
    assertionResults: [{ startAt, duration }],
  } of report.testResults) {
    assert.ok(startTime <= startAt && startAt + duration <= endTime);
  }
});
