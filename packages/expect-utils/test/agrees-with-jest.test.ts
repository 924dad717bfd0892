import * as jestUtils from '@jest/expect-utils';
import fc from 'fast-check';
import * as utils from '../src';

type Call = (...args: unknown[]) => unknown;

const value = fc.anything({
  key: fc.constantFrom('a', 'b'),
  values: [fc.constantFrom(1, 'x\n', null, undefined)],
  maxDepth: 2,
  maxKeys: 2,
});
const object = fc.dictionary(fc.constantFrom('a', 'b'), value, { noNullPrototype: true });
const path = fc.string({ unit: fc.constantFrom('a', 'b', '.', '[0]', 'length') });
const set = fc.uniqueArray(fc.nat(2)).map((members) => new Set(members));
const buffer = fc.uint8Array({ max: 1, maxLength: 2 }).map(({ buffer }) => buffer);
const array = fc.sparseArray(fc.constantFrom(1, undefined), { maxLength: 2 });

test('everything that @jest/expect-utils exports is here', () => {
  expect(Object.keys(utils)).toEqual(expect.arrayContaining(Object.keys(jestUtils)));
});

test.each([
  ['arrayBufferEquality', [buffer, fc.oneof(buffer, value)]],
  ['emptyObject', [value]],
  ['equals', [value, value, fc.constant([]), fc.boolean()]],
  ['getObjectKeys', [object]],
  ['getObjectSubset', [object, object]],
  ['getPath', [object, path.filter((text) => text !== '')]],
  ['isA', [fc.constantFrom('Array', 'Object', 'Null'), value]],
  ['isError', [fc.oneof(value, fc.constant(new TypeError()))]],
  ['isOneline', [value, value]],
  ['iterableEquality', [set, fc.oneof(set, value)]],
  ['partition', [fc.array(value), fc.constant(Array.isArray)]],
  ['pathAsArray', [path]],
  ['sparseArrayEquality', [array, fc.oneof(array, value)]],
  ['subsetEquality', [value, value]],
  ['typeEquality', [value, value]],
] as const)('%s returns what Jest’s does', (name, parameters) => {
  const agrees = (args: unknown[]) => {
    expect((utils[name] as Call)(...args)).toEqual((jestUtils[name] as Call)(...args));
  };
  fc.assert(fc.property(fc.tuple<unknown[]>(...parameters), agrees), { seed: 1, numRuns: 200 });
});
