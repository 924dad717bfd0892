import fc from 'fast-check';
import { minimize } from '../src/diagnose/minimize';

const upTo = (length) => Array.from({ length }, (_, index) => index);

test('finds exactly the items that the failure needs, in order', async () => {
  await fc.assert(
    fc.asyncProperty(fc.subarray(upTo(20), { minLength: 1, maxLength: 5 }), async (needed) => {
      const fails = async (subset) => needed.every((item) => subset.includes(item));
      expect(await minimize(upTo(20), fails)).toEqual(needed);
    }),
    { seed: 1 },
  );
});

test('a lone culprit takes few tries', async () => {
  const fails = jest.fn(async (subset) => subset.includes(777));
  expect(await minimize(upTo(1000), fails)).toEqual([777]);
  expect(fails.mock.calls.length).toBeLessThanOrEqual(20);
});
