import { fn } from 'jest-mock';
import { createExpect } from '../src';
import { jestExpect } from './support/oracle';
import { outcomeOf, useColor } from './support/messages';

type Matchers = Record<string, (...args: unknown[]) => unknown>;
type AnyExpect = (value: unknown) => Record<'not' | 'resolves' | 'rejects', Matchers> & Matchers;

const both = [jestExpect, createExpect()] as unknown as AnyExpect[];
class Base extends Error {}
class Derived extends Base {}

/** Jest lists its own frames below a caught error, so these have none. */
const bare = (error: Error) => Object.assign(error, { stack: error.name });
const throwing = (value: unknown) => () => {
  throw value;
};

function called(...calls: unknown[][]) {
  const mock = fn((first?: unknown, ..._rest: unknown[]) =>
    first === 'throw' ? throwing(new Error())() : first,
  );
  for (const call of calls) outcomeOf(() => mock(...call));
  return mock;
}

const each = (...values: unknown[]) => values.map((value) => [value]);
const VALUES = [null, 1, 'one two ', 'one\nlot', [1, 2], { a: 1, b: [undefined] }, new Set([1])];
const MOCKS = [
  () => {},
  called(),
  called([1]),
  called([{ a: 1 }, 2]),
  called([2], ['throw'], [{ a: 2 }, 3], [1], []),
];
const ARGUMENTS = [[], [1], [{ a: 1 }], [{ a: 3 }, 2]];
const THROWERS = [
  1,
  () => {},
  ...['a bc', bare(new Derived('a bc')), bare(new Error('a', { cause: 1 }))].map(throwing),
];

const CASES: [names: string, received: unknown[], args: unknown[][]][] = [
  [
    'toBe toEqual toStrictEqual toMatchObject',
    VALUES,
    each(1, 'one too', 'one\ntwo', [1, 2], { a: 1 }, new Set([2])),
  ],
  [
    'toBeDefined toBeFalsy toBeNaN toBeNull toBeTruthy toBeUndefined',
    [undefined, null, NaN, 1],
    [[], [1]],
  ],
  [
    'toBeGreaterThan toBeGreaterThanOrEqual toBeLessThan toBeLessThanOrEqual',
    [1, 2n, '1'],
    each(1, null),
  ],
  ['toBeCloseTo', [1, 1.004, Infinity, '1'], [[1], [1, 5], [1, 25], [Infinity], ['1']]],
  ['toBeInstanceOf', [1, {}, new Base(), new Derived()], each(Error, Base, class {}, 1)],
  ['toContain', [null, 'a "b"', [0, 1], new Set([1])], each(1, 'b')],
  ['toContainEqual', [null, 'b', [1, { a: 1 }], new Set([1])], each(1, 'b', { a: 1 })],
  ['toHaveLength', VALUES, each(2, -1)],
  ['toMatch', VALUES, each('two', /t\w/, 1)],
  [
    'toHaveProperty',
    [null, { a: { b: [1] } }],
    [['a.b'], ['a.c.d', 1], [['a', 'b'], [2]], ['a.b[0]', 1], [[]], [1]],
  ],
  [
    'toThrow',
    THROWERS,
    [[], ...each('b', /c/, Base, TypeError, new Error('a bc'), new Error('a', { cause: 2 }), 1)],
  ],
  ['toHaveBeenCalled toHaveReturned', MOCKS, [[], [1]]],
  ['toHaveBeenCalledTimes toHaveReturnedTimes', MOCKS, each(1, 4, -1)],
  [
    'toHaveBeenCalledWith toHaveBeenLastCalledWith toHaveReturnedWith toHaveLastReturnedWith',
    MOCKS,
    ARGUMENTS,
  ],
  [
    'toHaveBeenNthCalledWith toHaveNthReturnedWith',
    MOCKS,
    [[0], [1, 1], [3, { a: 1 }], [4, 1], [9, 2]],
  ],
];

describe.each([false, true])('with colour: %p', (color) => {
  useColor(color);

  test.each(
    CASES.flatMap(([names, ...rest]) => names.split(' ').map((name) => [name, ...rest] as const)),
  )('%s says what Jest says', (name, values, argumentLists) => {
    for (const value of values) {
      for (const args of argumentLists) {
        const [theirs, ours] = both.map((e) =>
          [e(value), e(value).not].map((to) => outcomeOf(() => to[name]!(...args))),
        );
        expect(ours).toEqual(theirs);
      }
    }
  });

  test.each(['resolves', 'rejects'] as const)('%s says what Jest says', async (modifier) => {
    for (const make of [() => 1, async () => 1, () => Promise.reject(bare(new Error('a')))]) {
      for (const name of ['toBe', 'toThrow']) {
        const run = async (e: AnyExpect) => e(make())[modifier][name]!('b');
        const [theirs, ours] = await Promise.all(
          both.map((e) => run(e).catch((error) => error.message)),
        );
        expect(ours).toBe(theirs);
      }
    }
  });

  test('unmet counts of assertions read as Jest’s', () => {
    const [theirs, ours] = [jestExpect, createExpect()].map((e) => {
      e.extractExpectedAssertionsErrors();
      e.assertions(2);
      e.hasAssertions();
      return e
        .extractExpectedAssertionsErrors()
        .map((unmet) => ({ ...unmet, error: unmet.error.message }));
    });
    expect(ours).toHaveLength(2);
    expect(ours).toEqual(theirs);
  });
});

test('the cases above cover every matcher of Jest', () => {
  const names = Object.keys(jestExpect(1)).filter((name) => name.startsWith('to'));
  expect(CASES.flatMap(([covered]) => covered.split(' ')).sort()).toEqual(names.sort());
});
