import { join } from 'node:path';
import { ManualMocks } from '../src/internal';
import { project, writeFiles } from './support';

test('a name is found in any folder of mocks, and the one nearest to a root wins', () => {
  const { root } = project({
    '__mocks__/near.js': '',
    'a/b/__mocks__/near.js': '',
    'a/__mocks__/@scope/deep/index.ts': '',
    'a/__mocks__/fs.js': '',
    'a/__mocks__/notes.md': '',
    'ignored/__mocks__/hidden.js': '',
    'node_modules/x/__mocks__/packaged.js': '',
  });
  const mocks = new ManualMocks({ rootDir: root, modulePathIgnorePatterns: ['ignored'] });
  expect(mocks.named('near')).toBe(join(root, '__mocks__/near.js'));
  expect(mocks.named('@scope/deep')).toBe(join(root, 'a/__mocks__/@scope/deep/index.ts'));
  expect(mocks.named('node:fs')).toBe(join(root, 'a/__mocks__/fs.js'));
  for (const name of ['./near', 'notes', 'hidden', 'packaged']) {
    expect(mocks.named(name)).toBeUndefined();
  }
});

test('new mocks are found after `clear`', () => {
  const { root } = project({ 'a.js': '' });
  const mocks = new ManualMocks({ rootDir: root });
  const find = () => [mocks.beside(join(root, 'a.js')), mocks.named('a')];
  expect(find()).toEqual([undefined, undefined]);
  writeFiles(root, { '__mocks__/a.js': '' });
  mocks.clear();
  expect(find()).toEqual(Array(2).fill(join(root, '__mocks__/a.js')));
});
