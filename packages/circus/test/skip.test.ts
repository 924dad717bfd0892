import { fail, nothing, play, wait, type Tools } from './support';

const MISPLACED = expect.stringContaining('must be called in a test');

/** Calls back later, and reports what that throws as a runner would. */
function later({ circus }: Tools, callback: () => unknown) {
  setTimeout(() => {
    try {
      callback();
    } catch (error) {
      circus.reportError(error);
    }
  });
}

test.each<[string, (tools: Tools, skip: () => never) => void]>([
  ['its body', ({ test }, skip) => test('t', skip)],
  ['a promise', ({ test }, skip) => test.concurrent('t', () => wait(1).then(skip))],
  ['a test that is meant to fail', ({ test }, skip) => test.failing('t', skip)],
  ['a call whose error is caught', ({ test }, skip) => test('t', () => expect(skip).toThrow())],
  ['a callback, without `done`', (tools, skip) => tools.test('t', (_) => later(tools, skip))],
  ['a fixture', ({ test }, skip) => test.extend({ a: skip })('t', ({ a }) => fail(String(a))())],
  [
    'beforeEach',
    ({ test, beforeEach }, skip) => {
      beforeEach(skip);
      beforeEach(fail('a later hook ran'));
      test('t', fail('the body ran'));
    },
  ],
])('a test is skipped from %s', async (_, declare) => {
  const { tests, verdicts } = await play((tools) =>
    declare(tools, () => tools.circus.skipTest('no printer')),
  );
  expect([verdicts.t, tests[0]!.skipReason, tests[0]!.errors]).toEqual(['skip', 'no printer', []]);
});

test('its clean-ups run, and a concurrent neighbour goes on', async () => {
  const { log, verdicts } = await play(({ test, afterEach, onTestFinished, circus, log }) => {
    afterEach(() => log('after'));
    test('t', () => {
      onTestFinished(() => log('finished'));
      circus.skipTest();
    });
    test.concurrent('one', () => wait(1).then(() => circus.skipTest()));
    test.concurrent('two', () => wait(5));
  });
  expect(log).toBe('after, finished');
  expect(verdicts).toEqual({ t: 'skip', one: 'skip', two: 'pass' });
});

test('a skip hides no failure', async () => {
  const soft: Error[] = [];
  const { verdicts } = await play(
    ({ test, onTestFinished, circus: { skipTest } }) => {
      test('soft', () => skipTest(String(soft.push(new Error('soft')))));
      test('clean-up', () => skipTest(onTestFinished(fail('clean-up')) as undefined));
      test('goes on', () =>
        wait(0)
          .then(() => skipTest())
          .catch(fail('later')));
    },
    { softFailures: () => soft },
  );
  expect(verdicts).toEqual({ soft: 'soft', 'clean-up': 'clean-up', 'goes on': 'later' });
});

test('a retry that skips leaves the failure standing', async () => {
  let attempts = 0;
  const { verdicts } = await play(
    ({ test, circus }) => test('t', () => (attempts++ ? circus.skipTest() : fail('first')())),
    { retry: 2 },
  );
  expect(verdicts).toEqual({ t: 'first' });
});

test('where no test can be skipped, it is an error', async () => {
  const { verdicts, unhandled } = await play((tools) => {
    const { test, describe, beforeAll, afterEach, afterAll, circus } = tools;
    const skip = () => circus.skipTest();
    expect(skip).toThrow('must be called in a test');
    describe('beforeAll', () => void [beforeAll(skip), test('t', nothing)]);
    describe('afterEach', () => void [afterEach(skip), test('t', nothing)]);
    test('leaves it behind', () => later(tools, skip));
    test('runs meanwhile', () => wait(10));
    test('condition', () => circus.skipTest(false as never));
    afterAll(skip);
  });
  expect(verdicts).toEqual({
    'beforeAll t': MISPLACED,
    'afterEach t': MISPLACED,
    'leaves it behind': MISPLACED,
    'runs meanwhile': 'pass',
    condition: expect.stringContaining('must be a string, but is false'),
  });
  expect(unhandled).toEqual([MISPLACED]);
});

test('a test that skipped itself runs again when its block is retried', async () => {
  let attempts = 0;
  const { verdicts } = await play(({ test, circus }) => {
    circus.retryTimes(1, { entireDescribe: true });
    test('skips once', () => (++attempts === 1 ? circus.skipTest() : undefined));
    test('fails once', () => expect(attempts).toBe(2));
  });
  expect(verdicts).toEqual({ 'skips once': 'pass', 'fails once': 'pass' });
});
