import assert from 'node:assert';
import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { describeFailure } from '../src/errors/describe-failure';
import { plainCopy } from '../src/errors/plain-copy';

const anything = fc.anything({
  withBigInt: true,
  withDate: true,
  withMap: true,
  withNullPrototype: true,
  withTypedArray: true,
});

test('any value gets words, and a copy that can be cloned', () => {
  fc.assert(
    fc.property(anything, (value) => {
      expect(describeFailure(value).text).not.toBe('');
      expect(() => structuredClone(plainCopy(value))).not.toThrow();
    }),
    { seed: 1 },
  );
});

test('a copy runs no getter and follows no cycle', () => {
  const getter = jest.fn();
  const value = Object.defineProperty({ kept: [1] }, 'trap', { get: getter, enumerable: true });
  value.self = value;
  expect(plainCopy(value)).toEqual({ kept: [1], self: '[Circular]' });
  expect(getter).not.toHaveBeenCalled();
});

test('a value with no frames borrows those of its test', () => {
  const declared = { stack: 'Error\n    at a.test.js:1:1' };
  expect(describeFailure('no', { declared }).text).toBe(
    'Error: thrown: "no"\n    at a.test.js:1:1',
  );
});

test("node:assert's failures are laid out as matchers' are", () => {
  const error = new assert.AssertionError({ actual: [1], expected: [2], operator: 'deepEqual' });
  expect(stripVTControlCharacters(describeFailure(error).message)).toMatch(
    /^assert.deepEqual\(received, expected\)\n\nExpected value to deeply equal to:\n {2}\[2\].*Difference:/s,
  );
});
