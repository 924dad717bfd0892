import { withJestPatterns } from '../src';

const patternsOf = (...testPathPatterns) => withJestPatterns({ testPathPatterns }).testPathPatterns;

test('patterns are copied, cloned and printed as a plain array', () => {
  const patterns = patternsOf('a', 'b');
  expect(Object.keys(patterns)).toEqual(['0', '1']);
  expect(JSON.stringify(patterns)).toBe('["a","b"]');
  expect(structuredClone(patterns)).toEqual(['a', 'b']);
});

test("they answer as Jest's object does", () => {
  expect(patternsOf().isSet()).toBe(false);
  expect(patternsOf('a', 'b').toPretty()).toBe('a|b');
  expect(patternsOf('(').isValid()).toBe(false);
  const { isMatch } = patternsOf('./src', 'CART').toExecutor({ rootDir: '/app' });
  expect(['/app/src/a', '/app/lib/src/a', '/app/cart'].map(isMatch)).toEqual([true, false, true]);
});
