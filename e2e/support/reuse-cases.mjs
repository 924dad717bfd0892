// For each kind of input: a test that passes, and an edit to that input alone that makes it fail.
// `good` and `bad` are files by name, within the case's own folder; `null` is no file.
import fs from 'node:fs';
import { posix } from 'node:path';
import { project } from './project.mjs';

const one = 'module.exports = 1';
const two = 'module.exports = 2';
const expecting = (value, head = '') =>
  `${head}\nconst fs = require('fs'), at = (name) => __dirname + '/' + name;\n` +
  `test(require('path').basename(__dirname), async () => expect(${value}).toBe(1));`;
const reading = (value) => ({
  test: expecting(`Number(${value})`),
  good: { data: '1' },
  bad: { data: '2' },
});
const missing = (value) => ({ test: expecting(`${value} ? 2 : 1`), bad: { data: '' } });
const listing = (value, added) => ({
  test: expecting(`${value}.length`),
  good: { 'folder/inner/a': '' },
  bad: { [added]: '' },
});
const inEnvironment = (name, body, head = '') => ({
  test: expecting('globalThis.value', `/** @jest-environment <rootDir>/${name}/environment.js */`),
  files: {
    'environment.js': `${head}
      module.exports = class extends require('jest-environment-node').TestEnvironment {
        async setup() { await super.setup(); this.global.value = ${body}; }
      }`,
  },
});
const snapshot = (value) =>
  `// Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing\n\nexports[\`snapshot 1\`] = \`${value}\`;\n`;

/** Cases whose input is on disk and concerns no other case. */
export const fileCases = {
  'test-file': { good: { 'case.test.js': expecting(1) }, bad: { 'case.test.js': expecting(2) } },
  module: {
    test: expecting(`require('./a')`),
    files: { 'a.js': `module.exports = require('./b')` },
    good: { 'b.js': one },
    bad: { 'b.js': two },
  },
  computed: {
    test: expecting(`require('./' + 'ab'[1])`),
    good: { 'b.js': one },
    bad: { 'b.js': two },
  },
  'dynamic-import': {
    test: expecting(`(await import('./a.mjs')).default`),
    good: { 'a.mjs': 'export default 1' },
    bad: { 'a.mjs': 'export default 2' },
  },
  json: { test: expecting(`require('./a.json')`), good: { 'a.json': '1' }, bad: { 'a.json': '2' } },
  deleted: { test: expecting(`require('./a')`), good: { 'a.js': one }, bad: { 'a.js': null } },
  shadowed: {
    test: expecting(`require('./a')`),
    files: { 'a/index.js': one },
    bad: { 'a.js': two },
  },
  optional: missing(`(() => { try { return require.resolve('./data') } catch {} })()`),
  'resolve-paths': missing(
    `(() => { try { return require.resolve('./data', { paths: [__dirname] }) } catch {} })()`,
  ),
  exports: {
    test: expecting(`require('dep')`),
    files: { 'node_modules/dep/a.js': one, 'node_modules/dep/b.js': two },
    good: { 'node_modules/dep/package.json': { exports: './a.js' } },
    bad: { 'node_modules/dep/package.json': { exports: './b.js' } },
  },
  'nearer-package': {
    test: expecting(`require('far')`),
    files: { '../node_modules/far/index.js': one },
    bad: { 'node_modules/far/index.js': two },
  },
  'package-mock': {
    test: expecting(`require('mockable')`),
    files: { 'node_modules/mockable/index.js': one },
    bad: { '../__mocks__/mockable.js': two },
  },
  'adjacent-mock': {
    test: expecting(`require('./a').n`, `jest.mock('./a');`),
    files: { 'a.js': 'exports.n = 1' },
    bad: { '__mocks__/a.js': 'exports.n = 2' },
  },
  tsconfig: {
    test: expecting(`require('./a').count`),
    files: { 'a.ts': 'class A { x?: number }\nexport const count = Object.keys(new A()).length;' },
    good: { 'tsconfig.json': { compilerOptions: { useDefineForClassFields: true } } },
    bad: { 'tsconfig.json': { compilerOptions: { useDefineForClassFields: false } } },
  },
  swcrc: {
    test: expecting(`require('./a.swc.ts').count`),
    files: {
      'a.swc.ts': 'class A { x?: number }\nexport const count = Object.keys(new A()).length;',
    },
    bad: { '.swcrc': { jsc: { transform: { useDefineForClassFields: false } } } },
  },
  transformer: {
    test: expecting(`require('./a.txt')`),
    files: { 'a.txt': '' },
    good: { 'helper.js': one },
    bad: { 'helper.js': two },
  },
  'read-sync': reading(`fs.readFileSync(at('data'))`),
  'read-relative': reading(`fs.readFileSync('read-relative/data')`),
  'read-url': reading(`fs.readFileSync(require('url').pathToFileURL(at('data')))`),
  'read-callback': reading(
    `await new Promise((done) => fs.readFile(at('data'), (_, text) => done(text)))`,
  ),
  'read-promise': reading(`await require('node:fs/promises').readFile(at('data'))`),
  'read-handle': reading(
    `await fs.promises.open(at('data')).then((file) => file.readFile().finally(() => file.close()))`,
  ),
  'read-stream': reading(`await require('stream/consumers').text(fs.createReadStream(at('data')))`),
  'read-builtin': reading(`process.getBuiltinModule('fs').readFileSync(at('data'))`),
  'read-spied': reading(`jest.spyOn(fs, 'readFileSync')(at('data'))`),
  'read-absent': missing(`await fs.promises.readFile(at('data')).catch(() => false)`),
  exists: missing(`fs.existsSync(at('data'))`),
  'exists-promisified': missing(`await require('util').promisify(fs.exists)(at('data'))`),
  realpath: missing(
    `await new Promise((done) => fs.realpath.native(at('data'), (_, path) => done(path)))`,
  ),
  stat: {
    test: expecting(`fs.statSync(at('data')).size`),
    good: { data: 'a' },
    bad: { data: 'ab' },
  },
  readdir: listing(`fs.readdirSync(at('folder'))`, 'folder/b'),
  'readdir-deep': listing(
    `(await fs.promises.readdir(at('folder'), { recursive: true })).slice(1)`,
    'folder/inner/b',
  ),
  snapshot: {
    test: `test('snapshot', () => expect(1).toMatchSnapshot())`,
    good: { '__snapshots__/case.test.js.snap': snapshot(1) },
    bad: { '__snapshots__/case.test.js.snap': snapshot(2) },
  },
  process: reading(
    `require('child_process').execFileSync(process.execPath, ['-p', 'fs.readFileSync("process/data") + ""'])`,
  ),
  'node-loader': {
    test: expecting(`JSON.parse(new (require('module'))('').require(at('a.json')))`),
    good: { 'a.json': '1' },
    bad: { 'a.json': '2' },
  },
};

/** Files with custom environments share their inputs, so these are edited one at a time. */
export const environmentCases = {
  'env-module': {
    ...inEnvironment('env-module', `require('./b')`),
    good: { 'b.js': one },
    bad: { 'b.js': two },
  },
  'env-shadowed': {
    ...inEnvironment('env-shadowed', `require('./b')`),
    good: { 'b/index.js': one },
    bad: { 'b.js': two },
  },
  'env-package': {
    ...inEnvironment(
      'env-package',
      'value',
      `const value = require('reader')(__dirname + '/data');`,
    ),
    good: {
      data: '1',
      'node_modules/reader/index.js': `const { readFileSync } = require('fs'); module.exports = (path) => Number(readFileSync(path));`,
    },
    bad: { data: '2' },
  },
};

/** Cases whose edit is to the variables, the flags or the config, and may concern every file. */
export const runCases = {
  variable: { test: expecting(`process.env.SWITCH ? 2 : 1`), env: { SWITCH: 'on' } },
  enumerated: {
    test: expecting(`Object.keys(process.env).includes('EXTRA') ? 2 : 1`),
    env: { EXTRA: '' },
  },
  home: {
    test: expecting(`require('os').homedir() === '/nobody' ? 2 : 1`),
    env: { HOME: '/nobody', USERPROFILE: '/nobody' },
  },
  zone: { test: expecting(`new Date(0).getTimezoneOffset() + 1`), env: { TZ: 'Asia/Tokyo' } },
  flag: { test: expecting(`globalThis.flagged ?? 1`), args: ['--globals={"flagged":2}'] },
  seed: { test: expecting(`jest.getSeed()`), args: ['--seed=2'] },
  'setup-file': {
    test: expecting('globalThis.fromSetup'),
    good: { 'setup.js': 'globalThis.fromSetup = 1' },
    bad: { 'setup.js': 'globalThis.fromSetup = 2' },
  },
};

const cases = { ...fileCases, ...environmentCases, ...runCases };

const shared = {
  'package.json': {
    jest: {
      setupFiles: ['./setup-file/setup.js'],
      transform: { '\\.txt$': './transformer/index.js', '\\.swc\\.ts$': '@swc/jest' },
    },
  },
  'transformer/index.js': `const value = require('./helper');
    module.exports = { getCacheKey: () => String(value), process: () => ({ code: 'module.exports = ' + value }) };`,
};

/** A project that holds every case, each of which can be broken and mended. */
export class Bench {
  project = project(shared);
  broken = new Set();

  constructor() {
    for (const [name, { test, files, good }] of Object.entries(cases)) {
      this.#write(name, { ...(test && { 'case.test.js': test }), ...files, ...good });
    }
  }

  flip(name) {
    const { good, bad = {} } = cases[name];
    const removals = Object.fromEntries(Object.keys(bad).map((file) => [file, null]));
    if (this.broken.delete(name)) return this.#write(name, { ...removals, ...good });
    this.broken.add(name);
    this.#write(name, bad);
  }

  /** Gives the cases that failed and those that were reused, by name, beside the whole result. */
  async run(flags = []) {
    const edits = [...this.broken].map((name) => cases[name]);
    const args = edits.flatMap((each) => each.args ?? []);
    if (!this.broken.has('seed')) args.push('--seed=1');
    const env = Object.assign({ TZ: 'UTC' }, ...edits.map((each) => each.env));
    const result = await this.project.run([...args, ...flags], { env });
    const named = (test) =>
      Object.entries(result.files)
        .filter(([, file]) => test(file))
        .map(([path]) => posix.dirname(path))
        .sort();
    return {
      ...result,
      failed: named((file) => file.status === 'failed'),
      ran: named((file) => !file.reused),
    };
  }

  #write(name, files) {
    for (const [file, content] of Object.entries(files)) {
      const path = posix.join(name, file);
      if (content === null) fs.rmSync(this.project.path(path), { force: true });
      else this.project.write({ [path]: content });
    }
  }
}
