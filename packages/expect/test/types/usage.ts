import { expect } from '@quipt/expect';
import type { MatcherFunction, Tester } from '@quipt/expect';

declare module '@quipt/expect' {
  interface Matchers<R, T> {
    toBeWithin(low: number, high: number): R;
    toBeOneOf(values: T[]): R;
  }
  interface AsymmetricMatchers {
    toBeWithin(low: number, high: number): unknown;
  }
}

const toBeWithin: MatcherFunction<[low: number, high: number]> = function (actual, low, high) {
  const pass = typeof actual === 'number' && actual >= low && actual <= high;
  return {
    pass,
    message: () =>
      this.utils.matcherHint('toBeWithin', undefined, undefined, { isNot: this.isNot }),
  };
};
const byId: Tester = function (a: { id?: number }, b: { id?: number }, testers) {
  return this.equals(a.id, b.id, testers);
};
expect.extend({
  toBeWithin,
  toBeEven: async (n: number) => ({ pass: n % 2 === 0, message: () => '' }),
});
expect.addEqualityTesters([byId]);
// @ts-expect-error: a matcher returns a verdict
expect.extend({ toBeOdd: () => true });

expect(2).not.toBeWithin(3, 4) satisfies void;
expect.soft(2, 'message').toBeOneOf([1, 2]);
expect(Promise.resolve(2)).resolves.not.toBeWithin(3, 4) satisfies Promise<void>;
expect.poll(async () => 2).toBeOneOf([1, 2]) satisfies Promise<void>;
expect([2, 5]).toEqual([expect.toBeWithin(1, 3), expect.not.toBeWithin(1, 3)]);
expect([1]).toEqual(expect.all(expect.any(Array), (items) => expect(items[0]).toBe(1)));
// @ts-expect-error: the bounds are numbers
expect(2).toBeWithin('1', 3);
// @ts-expect-error: the values have the type of the received one
expect(2).toBeOneOf(['2']);
// @ts-expect-error: there is no opposite of anything
expect.not.anything();

declare const save: (user: { id: number }, force?: boolean) => void;
expect(save).toHaveBeenCalledWith({ id: expect.any(Number) }, true);
expect(save).toHaveBeenNthCalledWith(1, expect.anything());
// @ts-expect-error: the id is a number
expect(save).toHaveBeenCalledWith({ id: '1' });

declare const overloaded: { (name: string): void; (x: number, y: number): number; (): void };
expect(overloaded).toHaveBeenCalledWith('name');
expect(overloaded).toHaveBeenCalledWith(1, 2);
expect(overloaded).toHaveBeenCalledWith();
// @ts-expect-error: no overload takes this
expect(overloaded).toHaveBeenCalledWith(1);

declare const untyped: [any, unknown, (...args: any[]) => any, (() => void) | undefined];
expect(untyped[0]).toHaveBeenCalledWith(1, 'a');
expect(untyped[1]).toHaveBeenCalledWith(1, 'a');
expect(untyped[2]).toHaveBeenCalledWith(1, 'a');
expect(untyped[3]).toHaveBeenCalledWith();

declare const generic: (<Item>(item: Item, count: number) => Item[]) & { label: string };
expect(generic).toHaveBeenCalledWith('a', 2);
