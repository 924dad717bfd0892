import each, { bind, createEach } from '../src';
import type { Each } from '../src';
import { recorder } from './support';

describe('bind', () => {
  test('spreads each row into the callback, and passes the timeout on', () => {
    const { declare, declared } = recorder();
    const add = (a: number, b: number) => a + b;
    bind(declare)([
      [1, 2],
      [3, 4],
    ])('sum', add, 50);
    expect(declared.map(({ fn, rest }) => [fn.length, fn(), ...rest])).toEqual([
      [0, 3, 50],
      [0, 7, 50],
    ]);
  });

  test.each([
    [true, 1, 'function'],
    [false, 0, 'undefined'],
  ])('with supportsDone %p, the body takes %i arguments', (supportsDone, length, type) => {
    const { declare, declared } = recorder();
    bind(declare, supportsDone)([1])('row', (_, done) => typeof done);
    expect(declared[0]!.fn).toHaveLength(length);
    expect(declared[0]!.fn(() => {})).toBe(type);
  });

  test('gives all the rows one site, which leads to the table', () => {
    const { declare, declared } = recorder();
    bind(declare, true, true)([1, 2])('row', () => {});
    const [first, second] = declared.map(({ rest }) => rest[1] as Error);
    expect(first).toBe(second);
    expect(first!.stack!.split('\n')[1]).toContain('bind.test.ts');
  });
});

describe('a malformed table is one failing test', () => {
  const cases: [string, (each: Each) => (title: string, fn: () => void) => void, string][] = [
    ['no array', (each) => each({ a: 1 } as never), 'Instead was called with: {"a": 1}'],
    ['no rows', (each) => each([]), 'called with an empty Array of table data'],
    ['an empty template', (each) => each``, 'called with an empty Tagged Template Literal'],
    ['headings alone', (each) => each`a | b`, 'remember to interpolate'],
    ['headings beside cells', (each) => each`a ${1}`, 'Table headings do not conform'],
    [
      'a short row',
      (each) => each`
        a    | b
        ${1} | ${2}
        ${3}
        ${5} | ${6}
      `,
      'Missing 1 argument\n\nRow 2 has 1 cell for 2 headings: 3',
    ],
  ];

  test.each(cases)('%s', (_, table, message) => {
    const { declare, declared, titles } = recorder();
    table(bind(declare))('title', () => {});
    expect(titles()).toEqual(['title']);
    expect(declared[0]!.fn).toThrow(message);
  });
});

test('without a callback, each row is still declared, and fails if it is run', () => {
  const { declare, declared, titles } = recorder();
  bind(declare)([1, 2])('row %i', undefined as never);
  expect(titles()).toEqual(['row 1', 'row 2']);
  expect(declared[1]!.fn).toThrow('needs a callback function');
});

describe('each', () => {
  const paths = `describe describe.only describe.skip fdescribe xdescribe fit xit xtest it it.only
    it.skip it.concurrent test test.only test.skip test.concurrent test.concurrent.only
    test.concurrent.skip`.split(/\s+/);

  test.each(paths)('.%s declares with the global of that name', (path) => {
    const { declare, titles } = recorder();
    const keys = path.split('.');
    const globals = keys.reduceRight<object>((inner, key) => ({ [key]: inner }), declare);
    const table: unknown = each.withGlobal(globals)([[1], [2]]);
    const declareRows = keys.reduce((owner, key) => Reflect.get(owner as object, key), table);
    (declareRows as (title: string, fn: () => void) => void)('row %i', () => {});
    expect(titles()).toEqual(['row 1', 'row 2']);
  });

  test('names a global that is missing', () => {
    expect(() => createEach({})([1]).test.only('row', () => {})).toThrow('a global `test.only`');
  });

  each`
    a    | double
    ${2} | ${4}
  `.test('works with the globals of this run: $a', ({ a, double }) => {
    expect(a! * 2).toBe(double);
  });
});
