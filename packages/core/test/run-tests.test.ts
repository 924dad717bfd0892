import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { loadConfig, parseArguments } from '@quipt/config';
import { ProjectFiles } from '../src/discovery/project-files';
import { inHostIfJestWould } from '../src/run/host-globals';
import { runTests } from '../src/run/run-tests';
import { loadUserModule } from '../src/user-module';

jest.mock('../src/user-module', () => ({ loadUserModule: jest.fn() }));
jest.mock('../src/run/reporters', () => ({ createReporters: async () => [] }));

/** Logs once, and fails if its name says so. One that is to be lost never ends. */
function play(run) {
  const name = basename(run.file.path);
  const outcome = { status: name.includes('red') ? 'failed' : 'passed', failureMessages: [] };
  const events = [
    { type: 'file-start', at: 0 },
    { type: 'plan', tests: [{ title: name, ancestorTitles: [] }] },
    { type: 'console', entry: { type: 'log', message: name } },
    { type: 'test-end', index: 0, outcome },
    { type: 'file-end', at: 1, outcome: { openHandles: [], retire: false } },
  ];
  if (!name.includes('lost')) for (const event of events) run.accept(event, 1);
}

/** Runs a project of these files, in this order, on an executor that starts no worker. */
async function runProject(names, flags = [], options = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'quipt-core-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const jestKey = {
    transform: {},
    verbose: false,
    cacheDirectory: join(folder, '.cache'),
    ...options,
  };
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ jest: jestKey }));
  names.forEach((name, index) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), ' '.repeat(names.length - index));
  });
  const { globalConfig, projects } = await loadConfig(parseArguments(flags), folder);
  const ran = [];
  const executors = {
    async run(runs, { signal }) {
      for (const run of runs) {
        if (signal.aborted) return;
        ran.push(basename(run.file.path));
        play(run);
        await new Promise(setImmediate);
      }
    },
  };
  const workspace = { projects: projects.map((each) => new ProjectFiles(each)), executors };
  const result = await runTests(workspace, { globalConfig });
  return { ran, result, has: (name) => existsSync(join(folder, name)) };
}

test('a run in which a file was never heard from has failed', async () => {
  expect((await runProject(['a.test.js'])).result.success).toBe(true);
  expect((await runProject(['a.test.js', 'lost.test.js'])).result.success).toBe(false);
});

test.each(['--bail=2', '--bailTests=2'])(
  '%s starts no file after the second failure',
  async (flag) => {
    const { ran } = await runProject(
      ['red1.test.js', 'a.test.js', 'red2.test.js', 'b.test.js'],
      [flag],
    );
    expect(ran).toEqual(['red1.test.js', 'a.test.js', 'red2.test.js']);
  },
);

test("the run's result does not hold on to console output", async () => {
  const { result } = await runProject(['a.test.js', 'b.test.js']);
  expect(result.testResults.map((file) => file.console)).toEqual([undefined, undefined]);
});

test('only a whole run removes the snapshots of files that are gone', async () => {
  const orphan = '__snapshots__/gone.test.js.snap';
  const names = ['red.test.js', 'a.test.js', orphan];
  expect((await runProject(names, ['-u', '--bail'])).has(orphan)).toBe(true);
  expect((await runProject(names, ['-u'])).has(orphan)).toBe(false);
});

test('a project with no file to run is not set up', async () => {
  const called = [];
  loadUserModule.mockImplementation(async (path) => () => called.push(basename(path)));
  const projects = ['busy', 'idle'].map((name) => ({
    testMatch: [`**/${name}.test.js`],
    globalSetup: `./${name}.js`,
    transform: {},
  }));
  await runProject(['busy.test.js', 'busy.js', 'idle.js'], [], { projects });
  expect(called).toEqual(['busy.js']);
});

test('a whole run writes timings, and a shard does not', async () => {
  jest.spyOn(process.stderr, 'write').mockReturnValue(true);
  const options = { timings: '<rootDir>/times.json' };
  expect((await runProject(['a.test.js'], [], options)).has('times.json')).toBe(true);
  expect((await runProject(['a.test.js'], ['--shard=1/1'], options)).has('times.json')).toBe(false);
});

test('node_modules is not searched, whatever is ignored, unless all files are retained', async () => {
  const names = ['a.test.js', 'node_modules/x/b.test.js'];
  const options = { testPathIgnorePatterns: [] };
  expect((await runProject(names, [], options)).ran).toEqual(['a.test.js']);
  const retaining = { ...options, haste: { retainAllFiles: true } };
  expect((await runProject(names, [], retaining)).ran).toEqual(['a.test.js', 'b.test.js']);
});

test.each([
  [{ maxWorkers: 1 }, 2, true],
  [{ maxWorkers: 2 }, 1, true],
  [{ maxWorkers: 2 }, 2, false],
  [{ maxWorkers: 2, detectOpenHandles: true }, 2, true],
  [{ maxWorkers: 1, workerIdleMemoryLimit: 1 }, 1, false],
  [{ maxWorkers: 1, watch: true }, 1, false],
  [{ maxWorkers: 1, watchAll: true }, 1, false],
])('with %j, whether %d files see the globals of a set-up is %s', (config, count, expected) => {
  expect(inHostIfJestWould({ runInBand: false, ...config }, count).runInBand).toBe(expected);
});
