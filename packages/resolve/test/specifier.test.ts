import { posix, win32 } from 'node:path';
import {
  isRelative,
  moduleFolders,
  namesDirectory,
  splitPackageSpecifier,
} from '../src/lookup/specifier';

test('a backslash separates on Windows only', () => {
  expect([isRelative('..\\a', win32), isRelative('..\\a', posix)]).toEqual([true, false]);
  expect([namesDirectory('.\\a\\', win32), namesDirectory('./a\\', posix)]).toEqual([true, false]);
  expect(splitPackageSpecifier('@scope\\name\\a\\b', win32)).toEqual({
    name: '@scope/name',
    subpath: './a/b',
  });
});

test.each([
  ['C:\\app', ['C:\\app\\node_modules', 'C:\\node_modules', 'D:\\lib']],
  [
    '\\\\host\\share\\app',
    ['\\\\host\\share\\app\\node_modules', '\\\\host\\share\\node_modules', 'D:\\lib'],
  ],
])('the search from %s ends at its root', (dir, folders) => {
  expect(moduleFolders(dir, ['node_modules', 'D:\\lib'], win32)).toEqual(folders);
});
