import { win32 } from 'node:path';
import micromatch from 'micromatch';
import { expandGlob, expandPattern } from '../src/kinds/root-dir';

const { join } = win32;
const ROOTS = [
  'C:\\app',
  'C:\\',
  'C:\\Program Files (x86)\\app',
  '\\\\server\\share\\',
  '\\\\server\\c$\\app',
];

describe.each(ROOTS)('under %s', (root) => {
  const globMatches = (glob: string, path: string) =>
    micromatch.isMatch(join(root, path).replaceAll('\\', '/'), expandGlob(glob, root, win32), {
      dot: true,
    });
  const patternMatches = (pattern: string, path: string) =>
    new RegExp(expandPattern(pattern, root, '\\')).test(join(root, path));

  test.each([
    ['<rootDir>/src/**/*.test.js', 'src/deep/a.test.js'],
    ['<rootDir>/lib/../src/*.js', 'src/a.js'],
    [join('<rootDir>', 'src', '**', '*.test.js'), 'src/deep/a.test.js'],
    [join('<rootDir>', '.storybook', '{a,b}.js'), '.storybook/a.js'],
  ])('the glob %s finds %s', (glob, path) => {
    expect(globMatches(glob, path)).toBe(true);
    expect(globMatches(glob, `other/${path}`)).toBe(false);
  });

  test.each([
    ['<rootDir>/build/', 'build/a.js', 'src/build/a.js'],
    [join('<rootDir>', 'build/'), 'build/a.js', 'builder/a.js'],
    [join('<rootDir>', 'node_modules', '@scope'), 'node_modules/@scope/a.js', 'node_modules/a.js'],
    [join('src', 'data', 'tests'), 'src/data/tests/a.js', 'src/tests/a.js'],
    [String.raw`/v\d+/[\w-]+\.js$`, 'v12/a-b.js', 'v/a.js'],
    [String.raw`[/\\]lib\/[^/]+$`, 'lib/a.js', 'lib/deep/a.js'],
  ])('the pattern %s finds %s', (pattern, path, other) => {
    expect([patternMatches(pattern, path), patternMatches(pattern, other)]).toEqual([true, false]);
  });
});

test.each(['C:\\app', '\\\\server\\share\\app'])(
  'what path.join makes of %s is a glob and a pattern',
  (root) => {
    expect(expandGlob(join(root, '.hidden', '*.js'), root, win32)).toBe(
      `${root.replaceAll('\\', '/')}/.hidden/*.js`,
    );
    expect(join(root, 'dist', 'a.js')).toMatch(
      new RegExp(expandPattern(join(root, 'dist'), root, '\\')),
    );
  },
);
