import fc from 'fast-check';
import { fromText, toText } from '../src/text';

test('what can be cloned comes back as it was', () => {
  const key = fc.constantFrom('a', 'b', '$number');
  const values = fc.anything({
    key,
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
  });
  fc.assert(
    fc.property(values, (value) => expect(fromText(toText(value))).toEqual(value)),
    { seed: 1, numRuns: 300 },
  );
});

test('functions are left out', () => {
  expect(fromText(toText({ run() {}, pattern: /a/i }))).toEqual({ pattern: /a/i });
});
