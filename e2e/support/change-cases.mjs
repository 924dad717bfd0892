// Edits that turn one test file red, in the format of reuse-cases.mjs, for a project on ts-jest.
import fs from 'node:fs';
import { posix } from 'node:path';
import { project } from './project.mjs';
import { fileCases } from './reuse-cases.mjs';

const [one, two] = ['module.exports = 1', 'module.exports = 2'];
const [typed, mistyped] = ['number', 'string'].map((type) => `export const n: ${type} = 1;`);
const expecting = (value, head = '') => `${head}\ntest('is one', () => expect(${value}).toBe(1));`;
const editing = (file, good, bad) => ({ good: { [file]: good }, bad: { [file]: bad } });
const picked = (...names) => Object.fromEntries(names.map((name) => [name, fileCases[name]]));
const inEnvironment = (name) => `/** @jest-environment <rootDir>/${name}/environment.ts */`;
const extending = (body) => `import { n } from './n';
  export default class extends require('jest-environment-node').TestEnvironment { ${body} }`;

/** The input is one that imports lead to, so `--onlyChanged` has to follow it. */
export const importedCases = {
  ...picked('test-file', 'module', 'computed', 'dynamic-import', 'json', 'deleted', 'shadowed'),
  ...picked('adjacent-mock', 'snapshot'),
  spread: {
    test: expecting(`[...require('./a')][0]`),
    ...editing('a.js', 'module.exports = [1]', 'module.exports = [2]'),
  },
  'after-regex': {
    test: expecting('n', `const quote = /"/, n = require('./a'), other = "";`),
    ...editing('a.js', one, two),
  },
  unshadowed: {
    test: expecting(`require('./a')`),
    files: { 'a/index.js': two },
    ...editing('a.js', one, null),
  },
  'absent-package': {
    test: expecting(`require('absent')`),
    ...editing('../__mocks__/absent.js', one, two),
  },
  condition: {
    test: expecting(`require('#a')`),
    files: {
      'package.json': { imports: { '#a': { import: './a.mjs', require: './a.cjs' } } },
      'a.mjs': '',
    },
    ...editing('a.cjs', one, two),
  },
  'imports-field': {
    test: expecting(`require('#a')`),
    files: { 'a.js': one, 'b.js': two },
    ...editing('package.json', { imports: { '#a': './a.js' } }, { imports: { '#a': './b.js' } }),
  },
  environment: {
    test: expecting('globalThis.n', inEnvironment('environment')),
    files: {
      'environment.ts': extending('async setup() { await super.setup(); this.global.n = n; }'),
    },
    ...editing('n.ts', 'export const n = 1;', 'export const n = 2;'),
  },
  'type-error': { test: expecting(`require('./n').n`), ...editing('n.ts', typed, mistyped) },
  'type-only': {
    test: expecting(`require('./n').n`),
    files: { 'n.ts': `import type { N } from './type'; export const n: N = 1;` },
    ...editing('type.ts', 'export type N = number;', 'export type N = string;'),
  },
  'type-shadowed': {
    test: expecting(`require('./n').n`),
    files: {
      'n.ts': `import { N } from './type'; export const n: N = 1;`,
      'type/index.ts': 'export type N = number;',
    },
    bad: { 'type.ts': 'export type N = string;' },
  },
  'type-in-environment': {
    test: expecting('1', inEnvironment('type-in-environment')),
    files: { 'environment.ts': extending('n = n;') },
    ...editing('n.ts', typed, mistyped),
  },
};

/** No import shows the input, so only a run of all tests has to see it. */
export const hiddenCases = {
  ...picked('exports', 'nearer-package', 'read-sync'),
  'type-unnamed': {
    test: expecting(`eval('require')('./n').n`),
    ...editing('n.ts', typed, mistyped),
  },
  'type-global': {
    test: expecting(`require('./n').n`),
    files: {
      'n.ts': 'declare global { interface Box { a: 1 } } export const box: Box = { a: 1 }, n = 1;',
    },
    bad: { 'new/folder/box.ts': 'interface Box { b: 1 }' },
  },
};

const cases = { ...importedCases, ...hiddenCases };

const shared = {
  'package.json': { jest: { transform: { '\\.ts$': 'ts-jest' } } },
  'tsconfig.json': {
    compilerOptions: { target: 'es2022', lib: ['es5'], types: [], skipLibCheck: true },
  },
  'globals.d.ts': 'declare const require: any;',
  '.gitignore': 'node_modules',
};

/** A project that holds every case, each of which can be broken and mended. */
export class Bench {
  project = project(shared).link('typescript', 'ts-jest');
  broken = new Set();

  constructor() {
    for (const [name, { test, files, good }] of Object.entries(cases)) {
      this.#write(name, { ...(test && { 'case.test.js': test }), ...files, ...good });
    }
  }

  flip(name) {
    const { good, bad } = cases[name];
    const removals = Object.fromEntries(Object.keys(bad).map((file) => [file, null]));
    if (this.broken.delete(name)) return this.#write(name, { ...removals, ...good });
    this.broken.add(name);
    this.#write(name, bad);
  }

  /** Swaps the folder of a case for a copy, by renames, and flips it there. */
  flipBySwap(name) {
    const [folder, old] = [name, '../old'].map((each) => this.project.path(each));
    const next = this.project.path('../next');
    fs.cpSync(folder, next, { recursive: true });
    fs.renameSync(folder, old);
    fs.renameSync(next, folder);
    fs.rmSync(old, { recursive: true });
    this.flip(name);
  }

  #write(name, files) {
    for (const [file, content] of Object.entries(files)) {
      const path = posix.join(name, file);
      if (content === null) fs.rmSync(this.project.path(path), { force: true });
      else this.project.write({ [path]: content });
    }
  }
}
