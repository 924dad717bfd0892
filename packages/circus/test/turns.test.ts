// The numbers are Jest 30's. e2e/turns.test.mjs compares generated files with Jest itself.
import type { CircusOptions } from '../src';
import { nothing, play, type Tools } from './support';

type Declare = (tools: Tools & { from: () => void; to: () => void }) => void;

/** How many turns a chain gets between two steps, and whether a tick comes between them. */
async function measure(declare: Declare, options?: CircusOptions) {
  let [turns, hasTicked] = [0, false];
  let seen: { turns: number; hasTicked: boolean } | undefined;
  async function chain() {
    for (let left = 300; left > 0 && !seen; left--, turns++) await Promise.resolve();
  }
  const from = () => {
    process.nextTick(() => (hasTicked = true));
    void chain();
  };
  const to = () => void (seen ??= { turns, hasTicked });
  await play((tools) => declare({ ...tools, from, to }), { global: globalThis, ...options });
  return seen;
}

/** Fails at first, having called `first`, and then calls `second`. */
function twice(first: () => void, second: () => void) {
  let calls = 0;
  return () => {
    if (calls++ > 0) return second();
    first();
    throw new Error('first');
  };
}

// prettier-ignore
const TRANSITIONS: [string, number, Declare][] = [
  ['loading to beforeAll', 21, (t) => { t.from(); t.beforeAll(t.to); t.test('', nothing); }],
  ['loading to a test', 56, (t) => { t.from(); t.test('', t.to); }],
  ['beforeAll to beforeAll', 21, (t) => { t.beforeAll(t.from); t.beforeAll(t.to); t.test('', nothing); }],
  ['beforeAll to a test', 56, (t) => { t.beforeAll(t.from); t.test('', t.to); }],
  ['beforeAll to beforeEach', 56, (t) => { t.beforeAll(t.from); t.beforeEach(t.to); t.test('', nothing); }],
  ['a failed beforeAll to afterEach', 43, (t) => { t.beforeAll(twice(t.from, nothing)); t.afterEach(t.to); t.test('', nothing); }],
  ['beforeEach to a test', 21, (t) => { t.beforeEach(t.from); t.test('', t.to); }],
  ['a failed beforeEach to afterEach', 29, (t) => { t.beforeEach(twice(t.from, nothing)); t.afterEach(t.to); t.test('', nothing); }],
  ['a test to afterEach', 20, (t) => { t.test('', t.from); t.afterEach(t.to); }],
  ['afterEach to a test', 67, (t) => { t.afterEach(t.from); t.test('', nothing); t.test('', t.to); }],
  ['a test to a test', 66, (t) => { t.test('', t.from); t.test('', t.to); }],
  ['an async test to a test', 67, (t) => { t.test('', async () => t.from()); t.test('', t.to); }],
  ['a test with done to a test', 67, (t) => { t.test('', (done) => { t.from(); done(); }); t.test('', t.to); }],
  ['a generator to a test', 68, (t) => { t.test('', function* () { t.from(); yield Promise.resolve(); }); t.test('', t.to); }],
  ['a row to a row', 66, (t) => t.test.each([t.from, t.to])('', (step) => step())],
  ['over a skipped test', 84, (t) => { t.test('', t.from); t.test.skip('', nothing); t.test('', t.to); }],
  ['over a todo', 84, (t) => { t.test('', t.from); t.test.todo(''); t.test('', t.to); }],
  ['into a block', 73, (t) => { t.test('', t.from); t.describe('', () => t.test('', t.to)); }],
  ['out of a block', 75, (t) => { t.describe('', () => t.test('', t.from)); t.test('', t.to); }],
  ['a test to afterAll', 31, (t) => { t.test('', t.from); t.afterAll(t.to); }],
  ['afterAll to a test', 65, (t) => { t.describe('', () => { t.test('', nothing); t.afterAll(t.from); }); t.test('', t.to); }],
  ['a test to a concurrent one', 53, (t) => { t.test('', t.from); t.test.concurrent('', t.to); }],
  ['concurrent tests that start together', 0, (t) => { t.test.concurrent('', t.from); t.test.concurrent('', t.to); }],
  ['a concurrent test to the next in its lane', 46, (t) => t.test.concurrent.each([t.from, nothing, nothing, nothing, nothing, t.to])('', (step) => step())],
  ['a concurrent test to a test', 78, (t) => { t.test.concurrent('', t.from); t.test('', t.to); }],
  ['a test to its retry', 73, (t) => { t.circus.retryTimes(1); t.test('', twice(t.from, t.to)); }],
  ['a test to its immediate retry', 71, (t) => { t.circus.retryTimes(1, { retryImmediately: true }); t.test('', twice(t.from, t.to)); }],
  ['a block to its retry', 88, (t) => t.describe('', () => { t.circus.retryTimes(1, { entireDescribe: true }); t.test('', twice(t.from, t.to)); })],
];

describe.each([
  ['', {}],
  [', with a reset of mocks', { prepareTest: nothing }],
])('turns%s', (_, options) => {
  test.each(TRANSITIONS)('%s: %i, and no tick', async (_, turns, declare) => {
    expect(await measure(declare, options)).toEqual({ turns, hasTicked: false });
  });
});

test.each([
  ['costs each event a turn', {}, 73],
  ['costs nothing if it is passive', { isPassive: true }, 66],
])('a handler %s', async (_, options, turns) => {
  const seen = await measure(
    ({ circus, test, from, to }) => {
      circus.addEventHandler(nothing, options);
      test('', from);
      test('', to);
    },
    { prepareTest: nothing },
  );
  expect(seen?.turns).toBe(turns);
});

test('waiting for unhandled rejections lets ticks run', async () => {
  const declare: Declare = ({ test, from, to }) => {
    from();
    test('', to);
  };
  const options = { waitForUnhandledRejections: true, prepareTest: nothing };
  expect(await measure(declare, options)).toEqual({ turns: 300, hasTicked: true });
});
