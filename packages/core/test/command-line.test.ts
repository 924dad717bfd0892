import { quote } from '../src/diagnose/command-line';

test.each([
  ['linux', `^(it's|b)$`, String.raw`'^(it'\''s|b)$'`],
  ['win32', '^(say "a"|b)$', '"^(say ""a""|b)$"'],
  ['win32', './a.test.js', './a.test.js'],
] as const)('on %s, %s is written %s', (platform, word, quoted) => {
  expect(quote(word, platform)).toBe(quoted);
});
