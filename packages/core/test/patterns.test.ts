import { globList } from '../src/discovery/patterns';

test('a later glob overrides an earlier one', () => {
  const matches = globList(['**/*.js', '!**/old/**', '**/old/kept.js']);
  const paths = ['/a.js', '/a.ts', '/old/a.js', '/old/kept.js', '/.hidden/a.js'];
  expect(paths.filter(matches)).toEqual(['/a.js', '/old/kept.js', '/.hidden/a.js']);
});

test('exclusions alone keep everything else', () => {
  expect(['/a.js', '/a.ts'].filter(globList(['!**/*.ts']))).toEqual(['/a.js']);
});

test('Windows paths match globs written with slashes', () => {
  expect(globList(['C:/app/src/**/*.test.ts'], '\\')('C:\\app\\src\\deep\\a.test.ts')).toBe(true);
});
