import { anyGlob, anyPattern } from '../src';

test.each([
  [[], 'a.js', false],
  [['**/*.js'], '.hidden/a.js', true],
  [['**/*.js', '!**/a.js'], 'src/a.js', false],
  [['**/*.js', '!**/a.js', 'src/*'], 'src/a.js', true],
  [['!**/a.js'], 'src/b.js', true],
  [['!(a).js'], 'b.js', true],
])('%j on %s gives %s', (globs, path, matches) => {
  expect(anyGlob(globs)(path)).toBe(matches);
});

test('one regular expression is enough, and none matches nothing', () => {
  expect(anyPattern(['^x', 'js$'])('a.js')).toBe(true);
  expect(anyPattern([])('a.js')).toBe(false);
});

test('Windows paths match globs written with slashes', () => {
  expect(anyGlob(['C:/app/src/**/*.test.ts'], '\\')('C:\\app\\src\\deep\\a.test.ts')).toBe(true);
});

test('paths on a share match too', () => {
  expect(anyGlob(['//server/share/**/*.ts'], '\\')('\\\\server\\share\\src\\a.ts')).toBe(true);
});

test("on Windows, TypeScript's slashes match a pattern's backslashes", () => {
  const isTest = anyPattern([String.raw`\\__tests__\\`], '\\');
  expect(['C:/app/__tests__/a.ts', 'C:\\app\\__tests__\\a.ts', 'C:/app/a.ts'].map(isTest)).toEqual([
    true,
    true,
    false,
  ]);
});
