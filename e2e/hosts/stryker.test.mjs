import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bothWays } from './both-ways.mjs';

const devDependencies = {
  '@stryker-mutator/core': '^9',
  '@stryker-mutator/jest-runner': '^9',
  jest: '^30',
};

const { jest, quipt } = await bothWays(
  'stryker',
  { devDependencies },
  {
    'stryker.config.json': {
      testRunner: 'jest',
      coverageAnalysis: 'perTest',
      reporters: ['json', 'clear-text'],
      concurrency: 2,
      timeoutMS: 60_000,
    },
    'src/cart.js': `
    const { discount } = require('./discount');
    const CURRENCY = 'EUR';
    exports.total = (items) => {
      let sum = 0;
      for (let index = 0; index < items.length; index++) sum += items[index].price * items[index].count;
      return sum - discount(sum);
    };
    exports.label = (amount) => (amount === 0 ? 'free' : amount.toFixed(2) + ' ' + CURRENCY);
    exports.isEmpty = (items) => items.length === 0;`,
    'src/discount.js': `
    exports.discount = (sum) => {
      if (sum >= 100) return sum / 10;
      return sum > 50 && sum % 2 === 0 ? 1 : 0;
    };
    exports.countDown = (from) => {
      const all = [];
      for (let left = from; left > 0; left--) all[0] = left;
      return all;
    };`,
    'src/cart.test.js': `
    const { label, total } = require('./cart');
    describe('cart', () => {
      test('adds up', () => expect(total([{ price: 2, count: 3 }, { price: 1, count: 1 }])).toBe(7));
      test('takes off', () => expect(total([{ price: 200, count: 1 }])).toBe(180));
      test('labels', () => expect(label(2)).toBe('2.00 EUR'));
    });`,
    'src/discount.test.js': `
    const { countDown, discount } = require('./discount');
    test.each([[10, 0], [60, 1], [120, 12]])('of %d', (sum, off) => expect(discount(sum)).toBe(off));
    test('counts down', () => expect(countDown(3)).toEqual([1]));`,
  },
);

/** Each mutant's fate, with the names of the tests that cover it. */
async function mutantsOf(place) {
  const { code, output } = await place.run('node_modules/@stryker-mutator/core/bin/stryker.js', [
    'run',
  ]);
  assert.equal(code, 0, output);
  const { files, testFiles } = place.json('reports/mutation/mutation.json');
  const names = new Map(
    Object.values(testFiles).flatMap(({ tests }) => tests.map(({ id, name }) => [id, name])),
  );
  const mutants = Object.values(files).flatMap((file) => file.mutants);
  return Object.fromEntries(
    mutants.map(({ id, status, coveredBy = [] }) => [
      id,
      [status, ...coveredBy.map((each) => names.get(each)).sort()],
    ]),
  );
}

test('Stryker gives every mutant the fate and the tests that it has with Jest', async () => {
  const expected = await mutantsOf(jest);
  const fates = new Set(Object.values(expected).map(([status]) => status));
  assert.deepEqual(fates, new Set(['Killed', 'Survived', 'NoCoverage', 'Timeout']));
  assert.deepEqual(await mutantsOf(quipt), expected);
});
