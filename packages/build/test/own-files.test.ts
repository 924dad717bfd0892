import { dirname, join } from 'node:path';
import { BUILD_ID, isQuiptFile, VERSION } from '@quipt/build';

const packages = dirname(dirname(__dirname));

test('the build is stamped', () => {
  expect(BUILD_ID).toMatch(/^[\da-f]{12}$/);
  expect(VERSION).toBe(require('../package.json').version);
});

test.each([
  ['/app/node_modules/@quipt/expect/dist/index.js', true],
  ['/app/node_modules/quipt/dist/index.js', true],
  ['C:\\app\\node_modules\\@quipt\\expect\\dist\\index.js', true],
  [join(packages, 'expect/dist/index.js'), true],
  [join(packages, 'expect/test/equality.test.ts'), false],
  ['/app/packages/config/dist/index.js', false],
  ['/home/quipt/dist/index.js', false],
])('whether %s is ours: %s', (path, isOurs) => {
  expect(isQuiptFile(path)).toBe(isOurs);
});
