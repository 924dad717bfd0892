import { createExpect } from '../src';

interface Shared {
  state: { assertionCalls: number };
  matchers: Record<string, unknown>;
  customEqualityTesters: unknown[];
}

function create() {
  const global = { Error, Promise };
  const own = createExpect({ global, sharesState: true });
  const shared = Reflect.get(global, Symbol.for('$$jest-matchers-object')) as Shared;
  return { own, shared };
}

const failing = () => ({ pass: false, message: () => 'theirs' });

test('a library can reset the count of assertions and add a tester', () => {
  const { own, shared } = create();
  shared.customEqualityTesters.push(() => true);
  own(1).toEqual(2);
  expect(shared.state.assertionCalls).toBe(1);
  shared.state.assertionCalls = 0;
  expect(own.getState().assertionCalls).toBe(0);
});

test('custom matchers pass both ways, and can be deleted', () => {
  const { own, shared } = create();
  const builtins = Object.keys(shared.matchers).map((name) => [name, expect.any(Function)]);
  own.extend({ toBeOurs: failing });
  Object.assign(shared.matchers, { toBeTheirs: failing });
  expect({ ...shared.matchers }).toEqual({
    ...Object.fromEntries(builtins),
    toBeOurs: failing,
    toBeTheirs: failing,
  });
  expect(Reflect.get(own(1), 'toBeTheirs')).toThrow('theirs');
  delete shared.matchers.toBeOurs;
  expect('toBeOurs' in own(1)).toBe(false);
});

test('built-in matchers are there to be wrapped', () => {
  const { toBe } = create().shared.matchers as Record<string, (a: number, b: number) => object>;
  expect([toBe(1, 1), toBe(1, 2)]).toMatchObject([{ pass: true }, { pass: false }]);
});

test("an installed expect package's own matchers do not replace ours", () => {
  const { own, shared } = create();
  const toBe = Object.assign(() => failing(), { [Symbol.for('$$jest-internal-matcher')]: true });
  Object.assign(shared.matchers, { toBe });
  expect(shared.matchers.toBe).toBe(toBe);
  expect(() => own(1).toBe(1)).not.toThrow();
});
