import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import {
  arrayBufferEquality,
  equals,
  findDifferences,
  formatPath,
  isInstanceOf,
  iterableEquality,
  sparseArrayEquality,
  subsetEquality,
  typeEquality,
} from '../src';
import type { Tester } from '../src';

const LOOSE = [iterableEquality];
const STRICT = [iterableEquality, typeEquality, sparseArrayEquality, arrayBufferEquality];
const SUBSET = [iterableEquality, subsetEquality];
const loosely = (a: unknown, b: unknown) => equals(a, b, LOOSE);
const strictly = (a: unknown, b: unknown) => equals(a, b, STRICT, true);
const pathsOf = (a: unknown, b: unknown, testers = LOOSE) =>
  findDifferences(a, b, { testers }).map(({ path }) => formatPath(path));

describe('for any values', () => {
  const value = fc.anything({
    key: fc.constantFrom('a', 'b'),
    values: [fc.constantFrom(0, -0, 5e-324, NaN, 1n, '', undefined)],
    maxDepth: 2,
    maxKeys: 2,
    withBoxedValues: true,
    withMap: true,
    withSet: true,
    withSparseArray: true,
  });
  const runs = { seed: 1, numRuns: 500 };

  test('a copy is equal', () => {
    fc.assert(
      fc.property(fc.clone(value, 2), ([a, b]) => loosely(a, b) && strictly(a, b)),
      runs,
    );
  });

  test('equality is symmetric', () => {
    const isSymmetric = (a: unknown, b: unknown) =>
      loosely(a, b) === loosely(b, a) && strictly(a, b) === strictly(b, a);
    fc.assert(fc.property(value, value, isSymmetric), runs);
  });

  test('there are differences exactly when they are unequal', () => {
    const agrees = (a: unknown, b: unknown, testers: typeof LOOSE) =>
      equals(a, b, testers) === (pathsOf(a, b, testers).length === 0);
    fc.assert(fc.property(value, value, fc.constantFrom(LOOSE, STRICT, SUBSET), agrees), runs);
  });
});

test.each([
  ['zero and the smallest double', 0, 5e-324],
  ['boxed zeros', Object(0), Object(-0)],
  ['a primitive and its box', 'a', Object('a')],
  ['boxed bigints', Object(1n), Object(2n)],
  ['a Set with look-alike members', new Set([[1], [1]]), new Set([[1], [2]])],
  [
    'a Map with look-alike keys',
    new Map([
      [[1], 0],
      [[1], 0],
    ]),
    new Map([
      [[1], 0],
      [[2], 0],
    ]),
  ],
  ['DOM look-alikes', { nodeName: 'div', nodeType: 1 }, { nodeName: 'p', nodeType: 1 }],
  ['a DOMException and another', new DOMException('a'), new DOMException('b')],
  ['an array and one with a property', [1], Object.assign([1], { extra: 1 })],
  ['a value and an async matcher', 1, { asymmetricMatch: async () => false }],
])('%s differ, both ways round', (_, a, b) => {
  expect([loosely(a, b), loosely(b, a)]).toEqual([false, false]);
});

test('DOM nodes decide for themselves, and look-alikes are plain data', () => {
  const node = (id: string) => ({
    id,
    cache: Symbol(),
    nodeName: 'p',
    nodeType: 1,
    isEqualNode: (other: { id: string }) => other.id === id,
  });
  expect([loosely(node('a'), node('a')), loosely(node('a'), node('b'))]).toEqual([true, false]);
  expect(loosely({ nodeName: 'div', nodeType: 1 }, { nodeName: 'div', nodeType: 1 })).toBe(true);
});

test('cycles are equal if they have the same shape', () => {
  const ring = (length: number) => {
    const links = Array.from({ length }, () => ({ next: {} }));
    links.forEach((link, index) => (link.next = links[(index + 1) % length]!));
    return links[0];
  };
  expect([strictly(ring(1), ring(1)), strictly(ring(100), ring(100))]).toEqual([true, true]);
  expect([loosely(ring(1), ring(2)), loosely(ring(100), ring(99))]).toEqual([false, false]);
  expect(equals(ring(100), ring(100), SUBSET)).toBe(true);
});

test.each([
  ['objects', (inner: unknown) => ({ inner })],
  ['arrays', (inner: unknown) => [inner]],
  ['Sets', (inner: unknown) => new Set([inner])],
  ['Maps', (inner: unknown) => new Map([['inner', inner]])],
])('%s may nest 50,000 deep', (_, wrap) => {
  const nest = (core: number) => Array.from({ length: 50_000 }).reduce(wrap, core);
  const one = nest(1);
  expect([strictly(one, nest(1)), equals(one, nest(2), SUBSET)]).toEqual([true, false]);
});

test('values of another realm are strictly equal to their twins', () => {
  const source =
    '[{ list: [1] }, new Map([[1, new Set([2])]]), new Date(0), /a/, new Uint8Array(99), new TypeError("a")]';
  const [foreign, own] = [runInNewContext(source), (0, eval)(source)];
  expect(strictly(foreign, own)).toBe(true);
  expect([TypeError, Error, RangeError].map((type) => isInstanceOf(foreign[5], type))).toEqual([
    true,
    true,
    false,
  ]);
  expect(strictly(runInNewContext('new (class Point {})'), new (class Point {})())).toBe(false);
});

describe('typed arrays', () => {
  const bytes = () => new Uint8Array(5_000_000);

  test('that are large compare, and name the index that differs', () => {
    expect(strictly(bytes(), bytes())).toBe(true);
    expect(pathsOf(bytes(), bytes().fill(1, 4_321_000, 4_321_001))).toEqual(['[4321000]']);
    expect(pathsOf({ a: bytes() }, { a: bytes().fill(1, -1) }, SUBSET)).toEqual(['a[4999999]']);
  });

  test.each(['extra', 'not a name', Symbol('extra')])('notice the property %p', (key) => {
    const tagged = (value: number) => Object.assign(new Uint8Array(1000), { [key]: { value } });
    expect([strictly(tagged(1), tagged(1)), strictly(tagged(1), tagged(2))]).toEqual([true, false]);
    expect(loosely(new Uint8Array(1000), tagged(1))).toBe(false);
  });

  test('compare floats by value, not by bits', () => {
    const otherNaN = new Float32Array(new Uint32Array(100).fill(0x7fc00001).buffer);
    expect(loosely(new Float32Array(100).fill(NaN), otherNaN)).toBe(true);
    expect(loosely(new Float32Array(100), new Float32Array(100).fill(-0))).toBe(false);
  });
});

test('Sets and Maps of 100,000 primitives do not take quadratic time', () => {
  const numbers = Array.from({ length: 100_000 }, (_, index) => index);
  expect(loosely(new Set(numbers), new Set(numbers.toReversed()))).toBe(true);
  expect(loosely(new Set(numbers), new Set(numbers.map((number) => -1 - number)))).toBe(false);
  expect(pathsOf(new Map(numbers.entries()), new Map(numbers.with(7, 0).entries()))).toEqual([
    'get(7)',
  ]);
});

test('an iterator may be endless, or yield one object again and again', () => {
  function* counter(start: number) {
    for (const cursor = { at: start }; ; cursor.at++) yield cursor;
  }
  expect(loosely(counter(0), counter(1))).toBe(false);
});

test('testers come first, reach every depth, and can recurse through their context', () => {
  const near: Tester = (a, b) =>
    typeof a === 'number' && typeof b === 'number' ? Math.abs(a - b) < 2 : undefined;
  const byContent: Tester = function (a, b, testers) {
    return a?.content && b?.content ? this.equals(a.content, b.content, testers) : undefined;
  };
  const make = (number: number) => ({
    id: Symbol(),
    content: [new Set([number, 9]), new Map([[number, number]]), Uint8Array.of(number)],
  });
  const testers = [near, byContent, iterableEquality];
  expect([equals(make(1), make(2), testers), equals(make(1), make(5), testers)]).toEqual([
    true,
    false,
  ]);
});

test('differences come in order, tell absence from undefined, and stop at the limit', () => {
  const [received, expected] = [
    { users: [{ 'first name': 'a', age: 1 }] },
    { users: [{ 'first name': 'b', age: 2 }] },
  ];
  expect(pathsOf(received, expected)).toEqual(['users[0]["first name"]', 'users[0].age']);
  expect(findDifferences(received, expected, { limit: 1 })).toHaveLength(1);
  expect(findDifferences({}, { a: undefined }, { strict: true })).toEqual([
    { path: ['a'], absent: 'received' },
  ]);
  expect(pathsOf({ tags: new Set([1, 2]) }, { tags: new Set([2, 3]) })).toEqual([
    'tags.has(1)',
    'tags.has(3)',
  ]);
});

test('a built-in class behind a proxy is still itself, and no other class becomes one', () => {
  const instanceOf = (type) => Object.create({ constructor: type });
  const foreignMap = instanceOf(runInNewContext('Map'));
  expect(typeEquality(instanceOf(new Proxy(Map, {})), foreignMap)).toBeUndefined();
  expect(typeEquality(instanceOf(Map.bind(null)), foreignMap)).toBe(false);
  const [cart, twin] = [0, 1].map(() => instanceOf(new Proxy(class Cart {}, {})));
  expect(typeEquality(cart, twin)).toBe(false);
});
