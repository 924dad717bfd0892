import { expect, test } from 'quipt';
import { split } from './money.js';

test.each([
  { cents: 100, shares: 3, expected: [34, 33, 33] },
  { cents: 2, shares: 4, expected: [1, 1, 0, 0] },
])('splits $cents into $shares', ({ cents, shares, expected }) => {
  const parts = split({ cents, currency: 'EUR' }, shares);
  expect(parts.map((part) => part.cents)).toEqual(expected);
});

test('refuses half a share', () => {
  expect(() => split({ cents: 1, currency: 'EUR' }, 0.5)).toThrowErrorMatchingInlineSnapshot(
    `"Cannot split into 0.5 shares"`,
  );
});
