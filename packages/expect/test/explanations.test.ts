import { createExpect } from '../src';
import { messageOf, useColor } from './support/messages';

const e = createExpect();
const differencesOf = (assertion: () => unknown) =>
  messageOf(assertion).split(/\n\nDifferences?:\n/)[1];
const changedLines = (assertion: () => unknown) => messageOf(assertion).match(/^[-+] {3}.*/gm);

useColor(false);

test('nested differences are listed by path, and shallow ones are left to the diff', () => {
  const received = { users: [{ name: 'Ada', admin: true }] };
  expect(
    differencesOf(() => e(received).toEqual({ users: [{ name: 'Bo', age: 3 }] }))
      ?.split('\n')
      .sort(),
  ).toEqual([
    '  users[0].admin: not expected, received true',
    '  users[0].age: missing, expected 3',
    '  users[0].name: expected "Bo", received "Ada"',
  ]);
  expect(differencesOf(() => e({ a: 1 }).toEqual({ a: 2 }))).toBeUndefined();
});

test('values that print alike are told apart', () => {
  class Point {}
  expect(differencesOf(() => e([[new Point()]]).toStrictEqual([[{}]]))).toContain(
    '(class Point, not Object)',
  );
  expect(differencesOf(() => e({ a() {} }).toEqual({ a() {} }))).toContain('(another function)');
});

test('the path leads into matchers, and into the arguments of a call', () => {
  const expected = { a: e.objectContaining({ list: e.arrayOf(e.any(Number)) }) };
  expect(differencesOf(() => e({ a: { list: [1, 'x'] } }).toEqual(expected))).toBe(
    '  a.list[1]: expected Any<Number>, received "x"',
  );
  const mock = jest.fn();
  mock({ a: { b: 1 } });
  expect(differencesOf(() => e(mock).toHaveBeenCalledWith({ a: { b: 2 } }))).toContain(
    'arguments[0].a.b: expected 2',
  );
});

test('a matcher that passed is no difference, wherever it is', () => {
  const id = e.any(Symbol);
  const mock = jest.fn();
  mock({ id: Symbol(), n: 1 });
  const changes = ['-   "n": 2,', '+   "n": 1,'];
  expect(changedLines(() => e({ id: Symbol(), n: 1 }).toEqual({ id, n: 2 }))).toEqual(changes);
  expect(
    changedLines(() => e({ id: Symbol(), n: 1 }).toEqual(e.objectContaining({ id, n: 2 }))),
  ).toEqual(changes);
  expect(changedLines(() => e(mock).toHaveBeenCalledWith({ id, n: 2 }))).toEqual(changes);
  expect(changedLines(() => e(new Set([Symbol(), 1])).toEqual(new Set([id, 2])))).toEqual([
    '-   2,',
    '+   1,',
  ]);
  expect(
    changedLines(() => e([[Symbol(), 1]]).toEqual([e.arrayContaining([id, 2])]))?.join(),
  ).not.toContain('Symbol');
});

test.each(['toEqual', 'toMatchObject'] as const)(
  'values that a tester calls equal are no difference in %s',
  (name) => {
    const caseless = createExpect();
    caseless.addEqualityTesters([
      (a, b) => (typeof a === 'string' ? a.toLowerCase() === b.toLowerCase() : undefined),
    ]);
    expect(changedLines(() => caseless({ word: 'A', n: 1 })[name]({ word: 'a', n: 2 }))).toEqual([
      '-   "n": 2,',
      '+   "n": 1,',
    ]);
  },
);

test('toMatchObject shows only the properties asked for, and changes neither value', () => {
  const received = Object.freeze({ other: 1, d: Object.freeze({ f: 555, g: 1 }) });
  expect(changedLines(() => e(received).toMatchObject({ d: { f: 222, g: e.anything() } }))).toEqual(
    ['-     "f": 222,', '+     "f": 555,'],
  );
  expect(
    messageOf(() => e({ roles: ['read', 'write'] }).toMatchObject({ roles: ['read'] })),
  ).toContain('roles[1]: not expected');
  e([{ a: 'a', b: new Date(0) }, 5]).toMatchObject([{ b: new Date(0) }, 5]);
});

describe('expect.all', () => {
  const twoItems = e.all((items) => e(items).toHaveLength(2));

  test('needs every condition, and nests', () => {
    const nested = e.all(e.any(Array), e.all(twoItems, [1, e.anything()]));
    e([1, 2]).toEqual(nested);
    expect(differencesOf(() => e([3, 2]).toEqual(nested))).toBe('  [0]: expected 1, received 3');
  });

  test('keeps the inner message, under its path', () => {
    const inner = e.all((user) => e(user).toMatchObject({ posts: twoItems }));
    expect(differencesOf(() => e({ users: [{ posts: [1] }] }).toEqual({ users: [inner] }))).toMatch(
      /^ {2}users\[0\]:\n[^]*posts:\n[^]*Received length: 1/,
    );
  });

  test('takes any throw, a soft failure or `false` for a mismatch', () => {
    const reasonFor = (check: () => unknown) => differencesOf(() => e(1).toEqual(e.all(check)));
    expect(reasonFor(() => JSON.parse('{'))).toContain('JSON');
    expect(reasonFor(() => e.soft(1).toBe(2))).toContain('Expected: 2');
    expect(reasonFor(() => false)).toContain('returned false');
  });

  test('works under resolves, and counts as one assertion', async () => {
    e.extractExpectedAssertionsErrors();
    await e(Promise.resolve([1, 2])).resolves.toEqual(twoItems);
    expect(e.getState().assertionCalls).toBe(1);
  });

  test('refuses what it cannot wait for, even negated and nested', () => {
    expect(() => e.all(async () => {})).toThrow('cannot wait');
    const promising = e.all(() => Promise.reject(new Error('late')));
    expect(() => e(1).not.toEqual(e.all((value) => e(value).toEqual(promising)))).toThrow(
      'cannot wait',
    );
    expect(() => e.all()).toThrow('at least one');
  });
});

describe('a huge or hostile value gives a short message', () => {
  const text = 'x'.repeat(1e8);
  const numbers = Array.from({ length: 100_000 }, (_, index) => index);
  const nest = (core: number) => Array.from({ length: 50_000 }).reduce((inner) => [inner], core);
  const endless = (): object => ({
    get left() {
      return endless();
    },
    get right() {
      return endless();
    },
  });
  const fail = (value: unknown) => () => {
    throw value;
  };
  const trapped = new Proxy({}, new Proxy({}, { get: () => fail(new Error('trap')) }));
  const { proxy: revoked, revoke } = Proxy.revocable({}, {});
  revoke();

  test.each<[string, () => void, string]>([
    ['a long string', () => e({ text: `${text}a` }).toEqual({ text }), 'text, character 100000000'],
    ['a long thrown string', () => e(fail(text)).toThrow(TypeError), '(100000000 characters)'],
    ['a long array', () => e(numbers).toEqual(numbers.with(777, 0)), '[777]: expected 0'],
    ['a long diff', () => e(numbers.slice(0, 3000)).toEqual([]), '… and more'],
    ['a found item', () => e(numbers).not.toContain(777), '776, 777, 778'],
    [
      'a buffer',
      () => e(Buffer.alloc(5e6)).toEqual(Buffer.alloc(5e6).fill(1, 4_999_999)),
      '[4999999]',
    ],
    ['deep nesting', () => e(nest(1)).toEqual(nest(2)), 'more steps'],
    ['endless getters', () => e(endless()).toBe({}), '"left"'],
    [
      'a getter that throws',
      () => e(Object.defineProperty({}, 'a', { enumerable: true, get: fail(1) })).toBe({}),
      '[Getter]',
    ],
    ['a Proxy that throws', () => e(fail(trapped)).not.toThrow(), 'Thrown value: Proxy'],
    ['a revoked Proxy', () => e(revoked).toBe(1), 'Revoked Proxy'],
  ])('%s', (_, assertion, part) => {
    const message = messageOf(assertion);
    expect(message).toContain(part);
    expect(message.length).toBeLessThan(5000);
  });
});
