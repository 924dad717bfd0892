import assert from 'node:assert/strict';
import fs from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { project } from './support/project.mjs';

const statusOf = ({ files }) =>
  Object.fromEntries(Object.entries(files).map(([name, { status }]) => [name, status]));

describe('transformers', { concurrency: 2 }, () => {
  test('a syntax error fails its own file, and a damaged cache changes nothing', async () => {
    const app = project({
      'sum.ts': 'export const sum = (a: number, b: number) => a + b;',
      'good.test.ts': `import { sum } from './sum';\ntest('adds', () => expect(sum(1, 2)).toBe(3));`,
      'bad.test.ts': 'const a = 1;\nconst b = = 2;',
    });
    const expected = { 'good.test.ts': 'passed', 'bad.test.ts': 'failed' };
    const cold = await app.run(['-i']);
    assert.deepEqual(statusOf(cold), expected);
    assert.match(cold.stderr, /bad\.test\.ts:2:11: Unexpected token/);

    for (const name of fs.readdirSync(app.cacheDirectory, { recursive: true })) {
      const path = join(app.cacheDirectory, name);
      if (fs.statSync(path).isFile())
        fs.writeFileSync(path, fs.readFileSync(path, 'latin1').replaceAll('+', '-'), 'latin1');
    }
    assert.deepEqual(statusOf(await app.run(['-i'])), expected);
  });

  test('a Babel plugin is honoured, and mocks are still hoisted', async () => {
    const app = project({
      'babel.config.js': `const shout = { visitor: { StringLiteral({ node }) { if (node.value === 'quiet') node.value = 'LOUD'; } } };
        module.exports = { plugins: [() => shout] };`,
      'word.js': `export default 'real';`,
      'a.test.js': `import word from './word';
        jest.mock('./word', () => 'quiet');
        test('shouts', () => expect(word).toBe('LOUD'));`,
    }).link('babel-jest');
    assert.deepEqual((await app.run()).verdicts, { shouts: 'passed' });
  });

  test('configs and transformers may be TypeScript and ES modules', async () => {
    const app = project({
      'jest.config.ts': `import { transform } from './shared.js';\nexport default { transform } satisfies object;`,
      'shared.ts': `export const transform: object = { '\\\\.txt$': './text.mjs' };`,
      'text.mjs': `await 0;\nexport default { process: (text) => ({ code: 'export default ' + JSON.stringify(text) }) };`,
      'note.txt': 'hello',
      'a.test.js': `test('reads', () => expect(require('./note.txt').default).toBe('hello'));`,
    });
    assert.deepEqual((await app.run()).verdicts, { reads: 'passed' });
  });

  test('a parser can be loaded while a test has replaced fs and path', async () => {
    const app = project({
      'package.json': { jest: { transform: {} } },
      'late.ts': 'export const answer: number = 42;',
      'a.test.js': `test('loads', () => {
        jest.spyOn(require('fs'), 'readFileSync').mockReturnValue('not code');
        jest.spyOn(require('path'), 'dirname').mockReturnValue('/nowhere');
        expect(require('./late.ts').answer).toBe(42);
      });
      test('reports while the binding is replaced, as mock-fs does', () => {
        const refuse = () => { throw new Error('mocked') };
        Object.assign(process.binding('fs'), { writeBuffer: refuse, writeString: refuse, stat: refuse });
        jest.useFakeTimers();
        console.log('heard');
      });`,
    });
    assert.deepEqual(Object.values((await app.run()).verdicts), ['passed', 'passed']);
  });

  test('in place of ts-jest, a type error fails the files that load it', async () => {
    const check = `declare const test: (name: string, body: () => unknown) => void;`;
    const app = project({
      'package.json': {
        jest: {
          transform: { '\\.ts$': ['ts-jest', { diagnostics: { ignoreCodes: ['TS7006'] } }] },
        },
      },
      'tsconfig.json': { compilerOptions: { strict: true, lib: ['es5'], types: [] } },
      'globals.d.ts': check,
      'size.ts': 'export const size: number = 1;',
      'half.ts': `import { size } from './size';\nexport const half = size / 2;`,
      'a.test.ts': `import { half } from './half';\ntest('a', () => void half);`,
      'b.test.ts': `const shared = (untyped) => 1;\ntest('b', () => void shared);`,
      'c.test.ts': `const shared = 2;\ntest('c', () => void shared);`,
    }).link('typescript');
    assert.equal((await app.run(['-i'])).code, 0);

    app.write({ 'size.ts': `export const size: string = '1';` });
    for (const run of ['incremental', 'recalled']) {
      const result = await app.run(['-i']);
      assert.deepEqual(
        statusOf(result),
        { 'a.test.ts': 'failed', 'b.test.ts': 'passed', 'c.test.ts': 'passed' },
        run,
      );
      assert.match(result.stderr, /half\.ts:2:21 - error TS2362/);
    }
    assert.equal((await app.run(['-i', '--no-typecheck'])).code, 0);
  });

  test('projects that share declarations are each checked under their own options', async () => {
    const checked = (name, strict) => ({
      testMatch: [`**/${name}.test.ts`],
      transform: { '\\.ts$': ['ts-jest', { tsconfig: { strict } }] },
    });
    const source = `test('takes', () => void (() => take(null)));`;
    const app = project({
      'package.json': {
        jest: { projects: [checked('a', false), checked('b', true), checked('c', false)] },
      },
      'tsconfig.json': { compilerOptions: { lib: ['es5'], types: [] } },
      'globals.d.ts': 'declare const test: Function, take: (text: string) => void;',
      'a.test.ts': source,
      'b.test.ts': source,
      'c.test.ts': source,
    }).link('typescript');
    assert.deepEqual(statusOf(await app.run(['-i'])), {
      'a.test.ts': 'passed',
      'b.test.ts': 'failed',
      'c.test.ts': 'passed',
    });
  });

  test("standard decorators are compiled by the project's TypeScript", async () => {
    const app = project({
      'tsconfig.json': {},
      'a.test.ts': `const named = (_: unknown, { name }: DecoratorContext) => () => name;
        class A { @named field = '' }
        test('decorates', () => expect(new A().field).toBe('field'));`,
    }).link('typescript');
    assert.deepEqual((await app.run(['-i'])).verdicts, { decorates: 'passed' });
  });
});

test("a configured transformer's TypeScript is patched to parse a package.json once", async () => {
  const p = project({
    'jest.config.json': JSON.stringify({ transform: { '\\.txt$': 'own' } }),
    'node_modules/typescript/lib/typescript.js': `
      const parseConfigFileTextToJson = (_, text) => (exports.parses++, { config: JSON.parse(text) });
      exports.parses = 0;
      exports.read = (path, jsonText) => {
        const result = parseConfigFileTextToJson(path, jsonText);
        return !result.error && result.config;
      };`,
    'node_modules/own/index.js': `
      const ts = require('typescript/lib/typescript.js');
      exports.process = (text) => ({
        code: 'module.exports = ' + JSON.stringify([ts.read('', text), ts.read('', text), ts.parses]),
      });`,
    'a.txt': '{"a":1}',
    'a.test.js': `test('t', () => expect(require('./a.txt')).toEqual([{ a: 1 }, { a: 1 }, 1]));`,
  });
  const run = await p.cli([]);
  assert.equal(run.code, 0, run.output);
});
