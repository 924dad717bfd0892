import { AsymmetricMatcher, createExpect } from '../src';
import type { MatcherContext, MatchersObject } from '../src';
import { errorOf, messageOf, useColor } from './support/messages';

useColor(false);

function extended(matchers: MatchersObject): any {
  const e = createExpect();
  e.extend(matchers);
  return e;
}

test('a matcher sees the state, the modifiers and its tools', async () => {
  let context!: MatcherContext;
  const e = extended({
    toFail() {
      context = { ...this };
      return { pass: false, message: () => '' };
    },
  });
  e.setState({ currentTestName: 'name' });
  await e(Promise.resolve()).resolves.not.toFail();
  expect(context).toMatchObject({
    currentTestName: 'name',
    customTesters: [],
    isNot: true,
    promise: 'resolves',
  });
  expect(context.utils.stringify([1])).toBe('[1]');
  expect(context.error?.stack?.split('\n')[1]).toContain(__filename);
});

test('a matcher may replace this.error', () => {
  const error = new Error();
  const e = extended({
    toKeep() {
      return { pass: Object.assign(this, { error }).error === error, message: () => '' };
    },
  });
  expect(() => e(1).toKeep()).not.toThrow();
});

test('in asymmetric use a matcher keeps its context and its reason', () => {
  const e = extended({
    toBeJsonOf(text: string, value: unknown) {
      return {
        pass: this.equals(JSON.parse(text), value, this.customTesters),
        message: () => `${this.utils.printReceived(text)} is other JSON`,
      };
    },
  });
  e.addEqualityTesters([(a: unknown, b: unknown) => (a === 1 && b === 'one') || undefined]);
  e({ body: '[1]' }).toEqual({ body: e.toBeJsonOf(['one']) });
  e({ body: '[1]' }).toEqual({ body: e.not.toBeJsonOf([2]) });
  expect(messageOf(() => e({ body: '[1]' }).toEqual({ body: e.toBeJsonOf([2]) }))).toContain(
    'body:\n    "[1]" is other JSON',
  );
});

test('an async matcher is awaited, and refused in asymmetric use', async () => {
  const e = extended({
    toBeLate: async (value) => ({ pass: value === 'late', message: () => 'early' }),
  });
  await e('late').toBeLate();
  await expect(e('early').toBeLate()).rejects.toThrow('early');
  expect(() => e('late').toEqual(e.not.toBeLate())).toThrow('is asynchronous');
});

test('dontThrow leaves the failure for the runner', () => {
  const e = extended({
    toFailQuietly() {
      this.dontThrow();
      return { pass: false, message: () => 'quiet' };
    },
  });
  e(1).toFailQuietly();
  expect(e.getState().suppressedErrors).toMatchObject([{ message: 'quiet' }]);
});

test('a matcher can replace a built-in one, for its own expect only', () => {
  const e = extended({ toBe: () => ({ pass: false, message: () => 'mine', hint: 1 }) });
  expect(errorOf(() => e(1).toBe(1))).toHaveProperty('matcherResult', {
    pass: false,
    message: 'mine',
    hint: 1,
  });
  createExpect()(1).toBe(1);
});

test('what is not a matcher, a verdict or a list of testers is refused', () => {
  expect(() => extended({ toBeOdd: 1 as never })).toThrow('`toBeOdd` is not a valid matcher');
  expect(() => extended({ toBeOdd: () => true as never })(1).toBeOdd()).toThrow(
    'Unexpected return',
  );
  expect(() => extended({ toBeOdd: () => ({ pass: false }) as never })(1).toBeOdd()).toThrow(
    'No message was specified',
  );
  expect(() => createExpect().addEqualityTesters((() => true) as never)).toThrow(
    'array of Testers',
  );
});

test('testers reach every matcher that compares', () => {
  class Volume {
    constructor(
      readonly amount: number,
      readonly perLitre: number,
    ) {}
  }
  const e = createExpect();
  e.addEqualityTesters([
    (a, b) =>
      a instanceof Volume && b instanceof Volume
        ? a.amount / a.perLitre === b.amount / b.perLitre
        : undefined,
  ]);
  const [litre, same] = [new Volume(1, 1), new Volume(1000, 1000)];
  const mock = jest.fn((volume) => volume);
  mock(litre);
  e(new Map([[litre, new Set([litre])]])).toStrictEqual(new Map([[same, new Set([same])]]));
  e([litre]).toContainEqual(same);
  e({ litre }).toHaveProperty('litre', same);
  e({ litre }).toMatchObject({ litre: same });
  e([[litre], [litre], { litre }, litre]).toEqual([
    e.arrayContaining([same]),
    e.arrayOf(same),
    e.objectContaining({ litre: same }),
    e.all(same),
  ]);
  e(mock).toHaveBeenCalledWith(same);
  e(mock).toHaveBeenLastCalledWith(same);
  e(mock).toHaveBeenNthCalledWith(1, same);
  e(mock).toHaveReturnedWith(same);
  e(mock).toHaveLastReturnedWith(same);
  e(mock).toHaveNthReturnedWith(1, same);
  expect(messageOf(() => e(litre).toBe(same))).toContain('replace "toBe" with "toStrictEqual"');
  expect(messageOf(() => e([litre]).toContain(same))).toContain('toContainEqual');
});

test('AsymmetricMatcher can be subclassed', () => {
  class Json extends AsymmetricMatcher<unknown> {
    asymmetricMatch = (text: unknown) =>
      this.getMatcherContext().equals(JSON.parse(text as string), this.sample);
    toString = () => 'Json';
    override toAsymmetricMatcher = () => 'Json<>';
  }
  const e = createExpect();
  e('[1]').toEqual(new Json([1]));
  expect(messageOf(() => e('[1]').toEqual(new Json([2])))).toContain('Expected: Json<>');
});
