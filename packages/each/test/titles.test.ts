import { bind } from '../src';
import { recorder } from './support';

function titlesOf(table: unknown[], title: string | number | (() => void)): string[] {
  const { declare, titles } = recorder();
  bind(declare)(table)(title, () => {});
  return titles();
}

describe('positional tokens', () => {
  test.each([
    ['%p', { a: { b: 1 } }, '{"a": [Object]}'],
    ['%p', '$& "q"', '"$& \\"q\\""'],
    ['%s', 'Racecar', 'Racecar'],
    ['%s', '100%d', '100%d'],
    ['%d', '1.5', '1.5'],
    ['%i', 1.9, '1'],
    ['%f', '1.25em', '1.25'],
    ['%j', { n: [4n] }, '{"n":["4n"]}'],
    ['%o', 'x', "'x'"],
    ['%O', { a: 1 }, '{ a: 1 }'],
  ])('%s prints %p', (token, value, expected) => {
    expect(titlesOf([[value]], token)).toEqual([expected]);
  });

  test('the index, the number and a percent sign take no value', () => {
    expect(titlesOf([['a'], ['b']], '%# %$ %% %%s %s')).toEqual(['0 1 % %s a', '1 2 % %s b']);
  });

  test('spare values are left out, and spare tokens stay', () => {
    expect(titlesOf([[1, 2, 3], [4]], '%i+%i')).toEqual(['1+2', '4+%i']);
  });

  test('a table that is not all arrays is one column', () => {
    expect(titlesOf([null, undefined, [3]], '%p')).toEqual(['null', 'undefined', '[3]']);
  });
});

describe('variables', () => {
  const rex = { pet: { name: 'Rex', owner: null }, age: 4n };

  test('follow paths and give the index', () => {
    expect(titlesOf([rex], '$pet.name is $age ($#), 5%%')).toEqual(['Rex is 4 (0), 5%']);
  });

  test('stop at null and at inherited properties', () => {
    expect(titlesOf([rex], '$pet.owner.name')).toEqual(['null']);
    expect(titlesOf([{ list: [1] }], '$list.constructor.name')).toEqual(['[1]']);
  });

  test("are each row's own", () => {
    expect(titlesOf([{ a: 1 }, { b: 2 }], '$a $b')).toEqual(['1 $b', '$a 2']);
  });

  test('give way to positional tokens', () => {
    expect(titlesOf([{ a: 1 }], '$a %j')).toEqual(['$a {"a":1}']);
  });

  test('come from the headings of a tagged template', () => {
    const { declare, titles } = recorder();
    bind(declare)`
      sides | shape
      ${3}  | ${'triangle'}
      ${4}  | ${{ name: 'square' }}
    `('$#: $sides for $shape.name', () => {});
    expect(titles()).toEqual(['0: 3 for triangle', '1: 4 for square']);
  });
});

test('a number or a named function is a title too', () => {
  expect(titlesOf([1], 7)).toEqual(['7']);
  expect(titlesOf([1], titlesOf as () => void)).toEqual(['titlesOf']);
});
