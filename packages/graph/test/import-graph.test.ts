import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { loadConfig } from '@quipt/config';
import { ImportGraph, type GraphOptions } from '../src/internal';

/** A plain object becomes JSON, and `null` deletes. */
type Files = Record<string, string | object | null>;

const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'quipt-graph-')));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

async function project(files: Files, jest: object = {}, options?: GraphOptions) {
  const root = fs.mkdtempSync(join(scratch, 'p-'));
  const at = (name: string) => join(root, name);
  function write(contents: Files): void {
    for (const [name, content] of Object.entries(contents)) {
      fs.mkdirSync(dirname(at(name)), { recursive: true });
      const text = typeof content === 'string' ? content : JSON.stringify(content);
      if (content === null) fs.rmSync(at(name));
      else if (text.startsWith('-> ')) fs.symlinkSync(at(text.slice(3)), at(name), 'junction');
      else fs.writeFileSync(at(name), text);
    }
  }
  write({ 'package.json': { jest }, ...files });
  const config = (await loadConfig({ cacheDirectory: `${root}-cache` }, root)).projects[0]!;
  const tests = Object.keys(files).filter((name) => name.includes('.test.'));
  const open = async () => {
    const graph = await ImportGraph.create(config, options);
    const affectedBy = (...names: string[]) =>
      graph
        .affected(tests.map(at), names.map(at))
        .map((path) => relative(root, path)[0])
        .join('');
    return { graph, affectedBy };
  };
  return { at, write, open, ...(await open()) };
}

test('imports are followed through cycles and linked workspaces, but not into packages', async () => {
  const { affectedBy } = await project({
    'a.test.js': `require('./one')`,
    'b.test.js': `require('linked'); require('installed')`,
    'one.js': `require('./two')`,
    'two.js': `require('./one')`,
    'linked/index.js': '',
    'node_modules/linked': '-> linked',
    'node_modules/installed/index.js': `require('../../two')`,
  });
  expect([affectedBy('two.js'), affectedBy('linked/index.js'), affectedBy()]).toEqual([
    'a',
    'b',
    '',
  ]);
});

test('a condition is that of the environment and the manner of the import', async () => {
  const imports = {
    '#m': { browser: './web.js', own: './own.js', import: './esm.js', default: './cjs.js' },
  };
  const { affectedBy } = await project({
    'package.json': { imports },
    'a.test.js': `import '#m'`,
    'b.test.js': `/** @jest-environment jsdom */ require('#m')`,
    'c.test.js': `/** @jest-environment-options {"customExportConditions": ["own"]} */ require('#m')`,
    'd.test.js': `/** @jest-environment ./environment.js */ require('#m')`,
    ...{ 'web.js': '', 'own.js': '', 'esm.js': '', 'cjs.js': '', 'environment.js': '' },
  });
  const changed = ['cjs.js', 'web.js', 'own.js', 'esm.js', 'environment.js', 'package.json'];
  expect(changed.map((name) => affectedBy(name))).toEqual(['ad', 'bd', 'cd', '', 'd', 'abcd']);
});

test.each([
  [true, ['ab', 'c']],
  [false, ['a', 'bc']],
])('with nodeConditions %s, `node` and `browser` lead to %j', async (nodeConditions, expected) => {
  const files = {
    'package.json': {
      imports: { '#m': { node: './node.js', browser: './web.js' } },
      jest: { nodeConditions },
    },
    'a.test.js': `require('#m')`,
    'b.test.js': `/** @jest-environment jsdom */ require('#m')`,
    'c.test.js': `/** @jest-environment browser */ require('#m')`,
    ...{ 'node.js': '', 'web.js': '' },
  };
  const { affectedBy } = await project(files);
  expect([affectedBy('node.js'), affectedBy('web.js')]).toEqual(expected);
});

test('a manual mock counts, also of an absent package, and also once it is deleted', async () => {
  const mocks = ['__mocks__/absent.js', '__mocks__/fs.js', 'lib/__mocks__/own.js'];
  const { affectedBy, open, write } = await project({
    'a.test.js': `require('absent')`,
    'b.test.js': `jest.mock('node:fs')`,
    'c.test.js': `require('./lib/own')`,
    'lib/own.js': '',
    ...Object.fromEntries(mocks.map((name) => [name, ''])),
  });
  expect(mocks.map((name) => affectedBy(name))).toEqual(['a', 'b', 'c']);
  write(Object.fromEntries(mocks.map((name) => [name, null])));
  const later = await open();
  expect(mocks.map((name) => later.affectedBy(name))).toEqual(['a', 'b', 'c']);
});

test('a computed name stands for the files that it could be, and what they import', async () => {
  const { affectedBy } = await project({
    'a.test.js': 'require(`./locales/${name}`)',
    'b.test.js': 'require(name)',
    'c.test.js': '',
    'locales/en.js': `require('../plural')`,
    ...{ 'plural.js': '', 'other.js': '' },
  });
  const changed = ['plural.js', 'locales/gone.js', 'other.js', 'notes.md', 'c.test.js'];
  expect(changed.map((name) => affectedBy(name))).toEqual(['ab', 'ab', 'b', '', 'c']);
});

test('every test rests on setup files, serializers and what they import', async () => {
  const files = { 'setup.js': `require('./helper')`, 'helper.js': '', 'print.js': '' };
  const { affectedBy } = await project(
    { 'a.test.js': '', 'b.test.js': '', ...files },
    { setupFilesAfterEnv: ['./setup.js'], snapshotSerializers: ['./print.js'] },
  );
  expect([affectedBy('helper.js'), affectedBy('print.js')]).toEqual(['ab', 'ab']);
});

test('types count only where they are checked', async () => {
  const files = { 'a.test.ts': `import type { T } from './t'`, 'b.test.ts': '', 't.ts': '' };
  const checked = await project(files, {}, { followsTypes: true });
  expect([checked.affectedBy('t.ts'), checked.affectedBy('globals.d.ts')]).toEqual(['a', 'ab']);
  expect((await project(files)).affectedBy('t.ts', 'globals.d.ts')).toBe('');
});

test('a changed folder, as git names a submodule, stands for all in it', async () => {
  const { affectedBy } = await project({ 'a.test.js': `require('./sub/m')`, 'sub/m.js': '' });
  expect(affectedBy('sub')).toBe('a');
});

test('an edited source is read again, by the same graph and from the cache', async () => {
  const { affectedBy, graph, open, write } = await project({
    ...{ 'a.test.js': `require('./m')`, 'm.js': '', 'n.js': '' },
  });
  expect(affectedBy('m.js')).toBe('a');
  graph.save();
  write({ 'a.test.js': `require('./n')` });
  expect([affectedBy('m.js'), affectedBy('n.js')]).toEqual(['', 'a']);
  expect((await open()).affectedBy('n.js')).toBe('a');
});
