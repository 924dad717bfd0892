import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project } from './support/project.mjs';

/** Runs a project in which exactly `count` tests must pass. */
async function passes(count, files, args = [], options = undefined) {
  const { code, verdicts, output } = await project(files).run(args, options);
  assert.equal(code, 0, output);
  assert.deepEqual(Object.values(verdicts), Array(count).fill('passed'), output);
}

test('mocks and spies work on ES modules, in the project and in node_modules', async () => {
  await passes(4, {
    'package.json': { type: 'module' },
    'node_modules/esm-only/package.json': { type: 'module', exports: { import: './index.js' } },
    'node_modules/esm-only/index.js': `
      import { hostname } from 'node:os';
      export const where = () => hostname();`,
    'src/clock.ts': 'export const now = (): number => 1;',
    'src/mail.ts': 'throw new Error("the real module ran");',
    'src/port.ts': 'export const port: number = await Promise.resolve(80);',
    'src/index.ts': `
      import send from './mail.js';
      export * from './clock.js';
      export * from './port.js';
      export const greet = () => send('hello');`,
    'modules.test.ts': `
      import * as os from 'node:os';
      import { jest as runner } from '@jest/globals';
      import { where } from 'esm-only';
      import * as clock from './src/clock.js';
      import { greet, now, port } from './src/index.js';

      const PREFIX = 'mocked ';
      runner.mock('./src/mail.js', () => (text: string) => PREFIX + text);

      test('a hoisted mock', () => expect(greet()).toBe('mocked hello'));
      test('top-level await behind a barrel', () => expect(port).toBe(80));
      test('a spy through a barrel', () => {
        jest.spyOn(clock, 'now').mockReturnValue(2);
        expect(now()).toBe(2);
      });
      test('a spy on a core module', () => {
        jest.spyOn(os, 'hostname').mockReturnValue('here');
        expect(where()).toBe('here');
      });`,
  });
});

test('automocks and manual mocks are found', async () => {
  await passes(2, {
    'node_modules/client/index.js': 'exports.get = () => "real";',
    'src/__mocks__/client.js': 'exports.get = () => "manual";',
    'src/store.js': 'export default class Store { save() { return "real"; } }',
    'src/index.js': 'export { default as Store } from "./store";',
    'mocks.test.js': `
      import { get } from 'client';
      import { Store } from './src';

      jest.mock('./src');

      test('manual', () => expect(get()).toBe('manual'));
      test('generated', () => {
        expect(new Store().save()).toBeUndefined();
        expect(Store).toHaveBeenCalledTimes(1);
      });`,
  });
});

test('a patched core module harms neither the next file nor the loading of its own', async () => {
  const careless = `
    const fs = require('fs');
    test(__filename, () => {
      expect(fs.readFileSync(__filename, 'utf8')).toContain('mockReturnValue');
      jest.spyOn(fs, 'readFileSync').mockReturnValue('');
      fs.statSync = fs.readdirSync = undefined;
      expect(require('./late.ts').late).toBe(__dirname);
    });`;
  const files = {
    'late.ts': 'export const late: string = __dirname;',
    'one.test.js': careless,
    'two.test.js': careless,
  };
  await passes(2, files, ['--maxWorkers=1']);
});

test("a project set up for Jest's ESM mode runs, asynchronous transformer and all", async () => {
  const files = {
    'package.json': { type: 'module', jest: { transform: { '\\.js$': './transformer.js' } } },
    'transformer.js': `
      export default { processAsync: async (code) => ({ code: code.replace('ANSWER', '42') }) };`,
    'answer.js': 'export default ANSWER;',
    'user.js': 'export { default } from "./answer.js";',
    'native.test.js': `
      import { jest } from '@jest/globals';
      import answer from './user.js';

      test('transformed', () => expect(answer).toBe(42));
      test('mocked', async () => {
        jest.resetModules();
        jest.unstable_mockModule('./answer.js', async () => ({ default: 1 }));
        expect((await import('./user.js')).default).toBe(1);
      });`,
  };
  await passes(2, files, [], { env: { NODE_OPTIONS: '--experimental-vm-modules' } });
});

test("in Jest's ESM mode, jest.mock leaves imports alone, and that is said", async () => {
  const files = {
    'package.json': { type: 'module' },
    'real.js': 'export default "real";',
    'early.cjs': 'module.exports = "real";',
    'late.cjs': 'module.exports = "real";',
    'idle.test.js': `
      import { jest } from '@jest/globals';
      import early from './early.cjs';
      jest.mock('./real.js', () => 'mock');
      jest.mock('./early.cjs', () => 'mock');
      jest.mock('./late.cjs', () => 'mock');
      test('only CommonJS that is yet to load is mocked', async () => {
        const [real, late] = [await import('./real.js'), await import('./late.cjs')];
        expect([real.default, early, late.default]).toEqual(['real', 'real', 'mock']);
      });`,
  };
  const env = { NODE_OPTIONS: '--experimental-vm-modules' };
  const { code, output } = await project(files).run([], { env });
  assert.equal(code, 0, output);
  assert.match(output, /the mock of '.\/real.js' does not apply to imports/);
});

test('a missing module fails its file, at the import', async () => {
  const { code, files } = await project({
    'user.ts': '\nimport { gone } from "./gone";\ngone();',
    'missing.test.ts': 'import "./user";',
  }).run();
  const { message } = files['missing.test.ts'];
  assert.equal(code, 1);
  assert.match(message, /Cannot find module '\.\/gone' from 'user\.ts'/);
  assert.match(message, /Require stack:\s+user\.ts\s+missing\.test\.ts/);
  assert.match(message, /> 2 \| import \{ gone \}/);
});

test("Jest's expect packages are the file's own expect, installed or not", async () => {
  await passes(4, {
    'node_modules/expect/package.json': { main: 'build/index.js' },
    'node_modules/expect/build/index.js': 'throw new Error("a second expect was loaded");',
    'other/node_modules/expect/index.js': 'module.exports = "another library";',
    'other/index.js': 'module.exports = require("expect");',
    'shared.test.js': `
      import byDefault, { expect as named } from 'expect';
      import { jestExpect } from '@jest/expect';
      named.extend({ toBeOne: (n) => ({ pass: n === 1, message: () => 'not one' }) });

      test('matchers and counts', () => {
        expect.assertions(4);
        for (const each of [expect, byDefault, jestExpect, require('expect')]) each(1).toBeOne();
      });
      test('the registry', () => {
        const { state, matchers } = globalThis[Symbol.for('$$jest-matchers-object')];
        expect(state.currentTestName).toBe('the registry');
        expect([matchers.toBeOne(1).pass, matchers.toEqual([1], [2]).pass]).toEqual([true, false]);
      });
      test('a namesake', () => expect(require('./other')).toBe('another library'));
      test('a mock', () => {
        jest.doMock('expect', () => 'mocked');
        expect(require('expect')).toBe('mocked');
        expect(jest.requireActual('expect').expect).toBe(expect);
      });`,
  });
});

test("in Jest's ESM mode, an import() that is hidden in a string reaches the file's modules", async () => {
  const check = `test(__filename, async () => {
    const [a, b] = [await eval('import("./count.mjs")'), await require('./load.js')('./count.mjs')];
    expect([a.next(), b.next()]).toEqual([1, 2]);
  });`;
  const files = {
    'count.mjs': 'let n = 0; export const next = () => ++n;',
    'load.js': `module.exports = new Function('name', 'return import(name)');`,
    'a.test.js': check,
    'b.test.js': check,
    // V8 would cache the code for `Function` once it had seen it twice.
    'c.test.js': check,
    'd.test.js': check,
  };
  await passes(4, files, ['-w1'], { env: { NODE_OPTIONS: '--experimental-vm-modules' } });
});

test("the code that several files hand to Function runs in each one's own realm", async () => {
  const check = `test(__filename, () => {
    const [list, seen] = new Function('return [[], globalThis.seen = (globalThis.seen ?? 0) + 1]')();
    expect([list instanceof Array, seen]).toEqual([true, 1]);
  });`;
  const files = Object.fromEntries([...'abcd'].map((name) => [`${name}.test.js`, check]));
  await passes(4, files, ['-w1']);
});
