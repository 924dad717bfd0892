import fc from 'fast-check';
import { createExpect } from '../src';
import { jestExpect } from './support/oracle';

type AnyExpect = typeof jestExpect;
/** Builds a value afresh, with the asymmetric matchers of the given `expect`. */
type Recipe = (expect: AnyExpect) => unknown;

const ourExpect = createExpect() as unknown as AnyExpect;
const symbol = Symbol('key');
class Point {}

class Stack {
  constructor(readonly items: unknown[]) {}
  [Symbol.iterator]() {
    return this.items.values();
  }
}

const LEAVES: Recipe[] = [
  ...[0, -0, 5e-324, NaN, 1n, '', 'a', null, undefined, symbol, Point].map((value) => () => value),
  () => new Date(0),
  () => new Date(NaN),
  () => /a/,
  () => Object(0),
  () => new Error('a'),
  () => new TypeError('a'),
  () => new URL('file:///a'),
  () => Uint8Array.of(1),
  () => Buffer.from([1]),
  () => Uint8Array.of(1).buffer,
  () => Uint8Array.of(2).buffer,
  () => new Array(1),
  () => new Stack([1]),
  () => new Stack([2]),
  (e) => e.anything(),
  (e) => e.any(Number),
  (e) => e.any(Object),
  (e) => e.closeTo(0),
  (e) => e.not.stringContaining('a'),
  (e) => e.stringMatching(/a/),
];

/** One member for a Set or a Map: with more, Jest's verdict can depend on which side is which. */
const SHAPES: ((x: unknown, y: unknown, expect: AnyExpect) => unknown)[] = [
  (x) => [x],
  (x, y) => [x, y],
  (x) => ({ a: x }),
  (x, y) => ({ a: x, b: y }),
  (x, y) => ({ a: x, [symbol]: y }),
  (x) => Object.assign(new Point(), { a: x }),
  (x) => Object.assign(Object.create(null), { a: x }),
  (x) => Object.create({ a: x }),
  (x) => new Set([x]),
  (x, y) => new Map([[x, y]]),

  (x, _, e) => e.arrayContaining([x]),
  (x, _, e) => e.arrayOf(x),
  (x, _, e) => e.objectContaining({ a: x }),
  (x, _, e) => e.not.objectContaining({ a: x }),
];

/** Independent values are hardly ever equal, so two are grown together and mostly choose alike. */
function twice<T>(choices: T[]): fc.Arbitrary<[T, T]> {
  const choice = fc.constantFrom(...choices);
  return fc.tuple(choice, choice, fc.nat(3)).map(([a, b, roll]) => [a, roll === 0 ? b : a]);
}

function relatives(depth: number): fc.Arbitrary<Recipe[]> {
  if (depth === 0) return twice(LEAVES);
  const inner = fc.oneof(relatives(0), relatives(depth - 1));
  return fc
    .tuple(twice(SHAPES), inner, inner)
    .map(([shapes, x, y]) =>
      shapes.map((shape, side) => (e) => shape(x[side]!(e), y[side]!(e), e)),
    );
}

const spyCalledWith = (...args: unknown[]) => ({
  calls: { all: () => [{ args }], count: () => 1 },
});

test.each<[string, (e: AnyExpect, a: unknown, b: unknown) => void]>([
  ['toEqual', (e, a, b) => e(a).toEqual(b)],
  ['toStrictEqual', (e, a, b) => e(a).toStrictEqual(b)],
  ['toMatchObject', (e, a, b) => e({ a }).toMatchObject({ a: b })],
  ['toContainEqual', (e, a, b) => e([a]).toContainEqual(b)],
  ['toHaveProperty', (e, a, b) => e({ a }).toHaveProperty('a', b)],
  ['toHaveBeenCalledWith', (e, a, b) => e(spyCalledWith(a)).toHaveBeenCalledWith(b)],
])('%s gives Jest’s verdict', (_, assertion) => {
  const verdicts = new Set<boolean>();
  const agrees = ([a, b]: Recipe[]) => {
    const [theirs, ours] = [jestExpect, ourExpect].map((e) => {
      try {
        assertion(e, a!(e), b!(e));
        return true;
      } catch {
        return false;
      }
    });
    verdicts.add(ours!);
    expect(ours, fc.stringify([a!(ourExpect), b!(ourExpect)])).toBe(theirs);
  };
  fc.assert(fc.property(relatives(3), agrees), { seed: 1, numRuns: 150 });
  expect(verdicts.size).toBe(2);
});
