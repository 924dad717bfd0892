/* eslint-disable no-empty-pattern -- A fixture that needs no other destructures nothing. */
import type { Use } from '../src';
import { fail, nothing, play, wait, type Tools } from './support';

const saying = (text: string) => expect.stringContaining(text);
const never = () => new Promise<void>(nothing);

/** A fixture that logs its two halves. */
const logged =
  (log: Tools['log'], name: string) =>
  async ({}, use: Use<string>) => {
    log(`+${name}`);
    await use(name);
    log(`-${name}`);
  };

function shopOf({ test, log }: Tools) {
  return test.extend<{ db: string; cart: string[]; unused: string; price: number }>({
    db: [logged(log, 'db'), { scope: 'file' }],
    cart: async ({ db }, use) => {
      log('+cart');
      await use([db]);
      log('-cart');
    },
    unused: logged(log, 'unused'),
    price: 5,
  });
}

test('fixtures are made on demand among the hooks, and torn down in reverse', async () => {
  const { log } = await play((tools) => {
    const { beforeEach, afterEach, afterAll, onTestFinished, log } = tools;
    const shop = shopOf(tools).extend<{ trace: string }>({
      trace: [logged(log, 'trace'), { auto: true }],
    });
    beforeEach(() => log('before'));
    afterEach(() => log('after'));
    afterAll(() => log('all'));
    shop('one', ({ cart, price }) => {
      log(cart.push('pen') + price);
      onTestFinished(() => log('finished'));
    });
    shop('two', ({ cart }) => log(cart.length));
    tools.test('plain', (done) => done());
  });
  expect(log).toBe(
    '+trace, before, +db, +cart, 7, after, finished, -cart, -trace, ' +
      '+trace, before, +cart, 1, after, -cart, -trace, before, after, all, -db',
  );
});

test.each([
  ['throws', fail('broken'), 'broken'],
  ['times out', never, saying('Exceeded timeout of 20 ms for a test')],
  ['skips itself', ({ circus }: Tools) => circus.skipTest('no'), 'skip'],
])('they are torn down when the test %s', async (_, body, verdict) => {
  const { log, verdicts } = await play((tools) =>
    shopOf(tools)('t', ({ cart }) => cart && body(tools), 20),
  );
  expect({ log, verdicts }).toEqual({ log: '+db, +cart, -cart, -db', verdicts: { t: verdict } });
});

test('a teardown that throws or hangs fails its owner, and the others still run', async () => {
  const { log, verdicts, unhandled } = await play(({ test, log }) => {
    const extended = test.extend<Record<'a' | 'b' | 'c' | 'd', unknown>>({
      a: logged(log, 'a'),
      b: ({}, use: Use<unknown>) => use(1).then(never),
      c: ({}, use: Use<unknown>) => use(1).then(fail('c broke')),
      d: [({}, use: Use<unknown>) => use(1).then(fail('d broke')), { scope: 'file' }],
    });
    extended('t', ({ a, b, c, d }) => void [a, b, c, d], 20);
  });
  expect(verdicts.t).toMatch(/^c broke & Exceeded .* for the teardown of the fixture "b"/);
  expect({ log, unhandled }).toEqual({ log: '+a, -a', unhandled: ['d broke'] });
});

test('a set-up that outlasts its test is named and torn down, and the body never runs', async () => {
  let arrive = nothing;
  const { log, verdicts } = await play(({ test, log }) => {
    const extended = test.extend<{ slow: string; outer: string }>({
      slow: async ({}, use) => {
        await new Promise<void>((resolve) => (arrive = resolve));
        await logged(log, 'slow')({}, use);
      },
      outer: ({ slow }, use) => logged(log, slow)({}, use),
    });
    extended('t', ({ outer }) => log(outer), 20);
    test('next', () => (arrive(), wait(1)));
  });
  expect(verdicts.t).toContain('The fixture "slow" had not called `use`');
  expect(log).toBe('+slow, -slow');
});

test('each attempt gets its own, and a file fixture that failed is tried again', async () => {
  let tries = 0;
  const { log, verdicts } = await play(
    (tools) => {
      const shop = shopOf(tools).extend({
        db: ({ db }, use) => (++tries === 1 ? fail('down')() : use(db)),
      });
      let attempts = 0;
      shop('t', ({ cart }) => expect([cart, ++attempts]).toEqual([['db'], 2]));
    },
    { retry: 2 },
  );
  expect([verdicts.t, log]).toEqual(['pass', '+db, +cart, -cart, +cart, -cart, -db']);
});

test('concurrent tests share the fixtures of the file, and no others', async () => {
  const carts = new Set<unknown>();
  const { log } = await play((tools) =>
    shopOf(tools).concurrent.each([1, 2])('%i', async (_, { cart }) => {
      carts.add(cart);
      await wait(1);
    }),
  );
  expect([log, carts.size]).toEqual(['+db, +cart, +cart, -cart, -cart, -db', 2]);
});

test('a file fixture is shared only by tests that agree on what it is made from', async () => {
  const { log } = await play(({ test, log }) => {
    const base = test.extend<{ url: string; client: string }>({
      url: ['a', { scope: 'file' }],
      client: [({ url }, use) => logged(log, url)({}, use), { scope: 'file' }],
    });
    for (const each of [base, base.extend({ more: 1 }), base.extend({ url: 'b' }), base]) {
      each('t', ({ client }) => log(client));
    }
  });
  expect(log).toBe('+a, a, a, +b, b, a, -b, -a');
});

test('tables, selectors, generators and `this` work as on a plain test', async () => {
  const { log, verdicts } = await play((tools) => {
    const [shop, { log }] = [shopOf(tools), tools];
    tools.beforeEach(function () {
      this.name = 'this';
    });
    shop('unfocused', ({ unused }) => log(unused));
    tools.describe.only('', () => {
      shop.each([[1, 2]])('after', (a, b, { price }) => log(a + b + price));
      shop.each([1])('first', (({ price }: { price: number }, a: number) =>
        log(a + price)) as never);
      shop.each([{ price: 1 }])('row', ({ price }) => log(price));
      shop.each([[1, 2]])('none', (...cells) => log(cells.length));
      shop.each`
        n
        ${3}
      `('$n', ({ n }, { price }) => log(n * price));
      shop.each([])('empty', nothing);
      shop.failing('failing', ({ price }) => expect(price).toBe(0));
      shop.skipIf(true)('skipped', ({ unused }) => log(unused));
      shop('generator', function* ({ price }) {
        yield wait(1);
        log(`${String(this.name)} ${price}`);
      });
    });
  });
  expect(log).toBe('8, 6, 1, 2, 15, this 5');
  expect(verdicts).toMatchObject({
    unfocused: 'skip',
    ' empty': saying('empty Array'),
    ' failing': 'pass',
  });
});

test('a value may be an array, a promise, or undefined', async () => {
  const values = { pair: [1, { a: 1 }], promise: Promise.resolve(1), nothing: undefined };
  const { verdicts } = await play(({ test }) =>
    test.extend<typeof values>(values)('t', ({ pair, promise, nothing }) =>
      expect({ pair, promise, nothing }).toStrictEqual(values),
    ),
  );
  expect(verdicts).toEqual({ t: 'pass' });
});

type Any = Record<string, unknown>;
type Fixture = (fixtures: Any, use: Use<unknown>) => unknown;

test.each<[string, Record<string, Fixture | [Fixture, object]>]>([
  ['The test asks for "a", which is no fixture. There are: b.', { b: nothing }],
  ['The fixture "a" asks for "b", which is no fixture', { a: ({ b }, use) => use(b) }],
  ['cycle: a → b → a', { a: ({ b }, use) => use(b), b: ({ a }, use) => use(a) }],
  ['cycle: a → a', { a: ({ a }, use) => use(a) }],
  ['The fixture "a" ended without calling `use`', { a: () => wait(1) }],
  ['The fixture "a" called `use` twice', { a: ({}, use) => use(1).then(use) }],
  ['The fixture "a" must destructure', { a: (all, use) => use(all) }],
  [
    'The fixture "a" lasts for the file, so it cannot use "b"',
    { a: [({ b }, use) => use(b), { scope: 'file' }], b: nothing },
  ],
])('a test fails with: %s', async (message, fixtures) => {
  const { verdicts } = await play(({ test }) => test.extend<Any>(fixtures)('t', ({ a }) => void a));
  expect(verdicts.t).toContain(message);
});

test('an extended test that takes `done` is told why it cannot', async () => {
  const { verdicts } = await play((tools) => shopOf(tools)('t', (done) => void done));
  expect(verdicts.t).toContain('An extended test gets no `done`');
});

test.each([
  [undefined, 'takes an object of fixtures'],
  [{ a: [nothing, { scope: 'worker' }] }, '"a" has the scope "worker". Use "test" or "file"'],
  [{ a: [nothing, { atuo: true }] }, '"a" has the option "atuo"'],
  [{ a: [1, { auto: 'yes' }] }, '"a" has an "auto" that is neither'],
])('extend(%j) is refused', async (fixtures, message) => {
  await expect(play(({ test }) => test.extend(fixtures as never))).rejects.toThrow(message);
});

test('a file that is retried as a whole gets new file fixtures', async () => {
  let attempts = 0;
  const { log, verdicts } = await play((tools) => {
    tools.circus.retryTimes(1, { entireDescribe: true });
    shopOf(tools)('t', ({ db }) => expect([db, ++attempts]).toEqual(['db', 2]));
  });
  expect([verdicts.t, log]).toEqual(['pass', '+db, -db, +db, -db']);
});
