import { chmodSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import micromatch from 'micromatch';
import { loadConfig } from '../src';
import { expandPattern } from '../src/kinds/root-dir';
import { isCi, defaultCacheFolder } from '../src/options/machine';
import { folderWith, load, loadJson } from './folder';

test.each([
  ['--no-ci', { maxWorkers: availableParallelism(), hangFactor: 12, updateSnapshot: 'new' }],
  ['--ci', { updateSnapshot: 'none' }],
  ['--ci -u', { updateSnapshot: 'all' }],
  ['-i', { maxWorkers: 1 }],
  ['-w 1%', { maxWorkers: 1 }],
  ['--bail', { bail: 1 }],
  ['--shard 2/3', { shard: { shardIndex: 2, shardCount: 3 } }],
  ['--workerIdleMemoryLimit 1.5KiB', { workerIdleMemoryLimit: 1536 }],
  ['--workerIdleMemoryLimit 2MB', { workerIdleMemoryLimit: 2e6 }],
  ['--lastCommit', { onlyChanged: true }],
  ['-o a', { onlyChanged: false, testPathPatterns: ['a'] }],
  ['-o --all', { onlyChanged: false }],
  ['--randomize', { showSeed: true }],
  ['--json', { useStderr: true, coverageReporters: ['json', 'lcov', 'clover'] }],
  ['--findRelatedTests src/a.js --coverage', { collectCoverageFrom: ['src/a.js'] }],
  ['--mergeReports', { mergeReports: expect.stringMatching(/\.quipt.blobs$/) }],
])('the run of %s', async (line, expected) => {
  expect((await loadJson({}, ...line.split(' '))).globalConfig).toMatchObject(expected);
});

test('a caller may write arguments as Jest parses them', async () => {
  const args = { coverage: true, env: 'jsdom', globals: '{"a":1}' as never };
  const { projects } = await loadConfig(args, folderWith({}));
  expect(projects[0]).toMatchObject({
    collectCoverage: true,
    testEnvironment: 'jsdom',
    globals: { a: 1 },
  });
});

test("Jest's own parts are taken as the built-in ones", async () => {
  const { projects, globalConfig, warnings } = await loadJson({
    runner: 'jest-runner',
    testRunner: '/app/node_modules/jest-circus/runner.js',
    testSequencer: '@jest/test-sequencer',
    testEnvironment: 'C:\\app\\node_modules\\jest-environment-jsdom\\build\\index.js',
  });
  expect([projects[0]?.testEnvironment, globalConfig.testSequencer, warnings]).toEqual([
    'jsdom',
    undefined,
    [],
  ]);
});

test('an option that has no effect is named, unless it has its default', async () => {
  const { inertOptions } = await loadJson({ workerThreads: true, errorOnDeprecated: false });
  expect(inertOptions).toEqual([expect.stringMatching(/^workerThreads: No effect/)]);
});

test('<rootDir> stays literal in globs and patterns', async () => {
  const config = { testMatch: '<rootDir>/*.js', testPathIgnorePatterns: ['<rootDir>/b'] };
  const folder = folderWith({ 'jest.config.json': config }, 'quipt (é) [id] $&');
  const [project] = (await load(folder)).projects;
  expect(micromatch.isMatch(join(folder, 'a.js'), project!.testMatch)).toBe(true);
  expect(join(folder, 'b.js')).toMatch(new RegExp(project!.testPathIgnorePatterns[0]!));
});

test('patterns match Windows paths', () => {
  const pattern = expandPattern('<rootDir>/lib\\/[^/]+\\.js$', 'C:\\app', '\\');
  expect('C:\\app\\lib\\a.js').toMatch(new RegExp(pattern));
  expect('C:\\app\\lib\\a\\b.js').not.toMatch(new RegExp(pattern));
});

describe('mistakes', () => {
  test.each([
    [
      { bail: 1, verbose: 'yes' },
      /json:3:3: Option "verbose" must be of type boolean, but is 'yes'.\nFor example/,
    ],
    [{ coverageProvider: 'v9' }, /Did you mean "v8"/],
    [{ setupFiles: ['./nope'] }, /json:3:6: Option "setupFiles" .*\nModule .\/nope was not found/],
    [{ setupFiles: ['jest.config.json'] }, /write "<rootDir>\/jest.config.json"/],
    [{ roots: ['nope'] }, /nope is not a folder/],
    [{ rootDir: 'nope' }, /nope is not a folder/],
    [{ preset: 'nope' }, /Preset nope not found/],
    [{ testPathIgnorePatterns: ['*.js'] }, /not a glob/],
    [{ testMatch: ['a'], testRegex: 'b' }, /cannot be used together/],
    [{ moduleFileExtensions: ['ts'] }, /lacks "js"/],
    [{ extensionsToTreatAsEsm: ['ts'] }, /Write ".ts"/],
    [{ testRunner: 'jest-jasmine2' }, /cannot use "jest-jasmine2"/],
    [{ runner: 'absent' }, /Module absent was not found/],
    [{ testRunner: 'jest-jasmine2' }, /cannot use "jest-jasmine2"/],
    [{ haste: { hasteImplModulePath: 'a' } }, /no haste module names/],
  ])('in %j', async (config, message) => {
    await expect(loadJson(config)).rejects.toThrow(message);
  });

  test.each([
    ['--shard=4/3', 'is no shard'],
    ['--testTimeout=soon', 'Option --testTimeout must be of type number'],
    ['-i -w2', 'only one is allowed'],
    ['--watchAll -o', 'Use --watch'],
    ['--findRelatedTests', 'needs files'],
    ['-c nope.json', 'does not exist'],
  ])('in %s', async (line, message) => {
    await expect(loadJson({}, ...line.split(' '))).rejects.toThrow(message);
  });

  test('in a key only warn', async () => {
    const config = {
      '//': 'note',
      testTimout: 1,
      testURL: 'a',
      fakeTimers: { nwo: 1 },
      preset: null,
    };
    expect((await loadJson(config)).warnings).toEqual([
      expect.stringMatching(/json:3:3: Unknown option "testTimout".*Did you mean "testTimeout"/),
      expect.stringContaining('Use "url" in "testEnvironmentOptions"'),
      expect.stringMatching(/"fakeTimers.nwo".*Did you mean "now"/),
    ]);
  });
});

describe('the machine', () => {
  afterEach(() => jest.restoreAllMocks());

  test.each([
    [{}, false],
    [{ CI: '1' }, true],
    [{ TF_BUILD: 'True' }, true],
    [{ CI: 'false', GITHUB_ACTIONS: 'true' }, false],
  ])('with %j is CI: %s', (env, expected) => {
    jest.replaceProperty(process, 'env', env);
    expect(isCi()).toBe(expected);
  });

  test('has a cache folder that only this user can write to', () => {
    const home = folderWith({});
    jest.replaceProperty(process, 'env', { XDG_CACHE_HOME: home });
    const folder = defaultCacheFolder();
    expect([folder, statSync(folder).mode & 0o777]).toEqual([join(home, 'quipt'), 0o700]);
    chmodSync(folder, 0o777);
    expect(defaultCacheFolder()).not.toBe(folder);
  });
});
