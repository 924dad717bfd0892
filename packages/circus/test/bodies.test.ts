import type { TestFn } from '../src';
import { fail, nothing, play, wait } from './support';

async function verdictOf(fn: unknown, timeout?: number): Promise<string | undefined> {
  return (await play(({ test }) => test('test', fn as TestFn, timeout))).verdicts.test;
}

const never = () => new Promise<void>(nothing);

describe('any thrown value fails the test', () => {
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const values = [undefined, null, 0, '', Promise.resolve(), [], revoked.proxy];

  test.each([...values.keys()])('value %i', async (index) => {
    const value = values[index];
    const { tests } = await play(({ test, describe, beforeEach }) => {
      const throwIt = () => {
        throw value;
      };
      test('thrown', throwIt);
      test('rejected', async () => throwIt());
      test('thrown with done', (_done) => throwIt());
      describe('hook', () => {
        beforeEach(throwIt);
        test('test', nothing);
      });
    });
    const kept = tests.map(({ errors }) => errors.map((pair) => (pair as unknown[])[0] === value));
    expect(kept).toEqual([[true], [true], [true], [true]]);
  });

  test('and so does one that is returned or given to done', async () => {
    expect(await verdictOf(() => revoked.proxy)).toContain('revoked');
    const withDone: TestFn = (done) => done(revoked.proxy);
    expect(await verdictOf(withDone)).toBe('Failed: [a value that cannot be printed]');
  });
});

describe('return values', () => {
  test('a thenable is awaited', async () => {
    const thenable = { then: (_: unknown, reject: (reason: string) => void) => reject('no') };
    expect(await verdictOf(() => thenable)).toBe('no');
  });

  test('anything else fails a test', async () => {
    expect(await verdictOf(() => 3)).toBe(
      'test functions can only return Promise or undefined.\nReturned value: 3',
    );
  });

  test('a hook may return anything, and a generator that it returns is left alone', async () => {
    const { log, verdicts } = await play(({ test, beforeEach, log }) => {
      function* saga() {
        yield log('started');
      }
      beforeEach(() => saga());
      test('test', nothing);
    });
    expect([log, verdicts.test]).toEqual(['', 'pass']);
  });
});

describe('generators', () => {
  test('may yield promises, thunks, generators and collections of them', async () => {
    const seen: unknown[] = [];
    function* inner() {
      return (yield Promise.resolve(3)) as number;
    }
    await verdictOf(function* (): Generator {
      seen.push(
        yield [Promise.resolve(1), (back: (error: null, n: number) => void) => back(null, 2)],
      );
      seen.push(yield { a: inner, b: inner(), c: 4 });
      try {
        yield Promise.reject('caught');
      } catch (error) {
        seen.push(error);
      }
    });
    expect(seen).toEqual([[1, 2], { a: 3, b: 3, c: 4 }, 'caught']);
  });

  test('fail on any other value', async () => {
    const verdict = await verdictOf(function* () {
      yield 1;
    });
    expect(verdict).toContain('You may only yield');
  });
});

describe('done', () => {
  test.each<[string, TestFn, string]>([
    ['called later', (done) => void setTimeout(done, 1), 'pass'],
    ['given null', (done) => done(null), 'pass'],
    ['given an error', (done) => done(new Error('given')), 'given'],
    ['given a string', (done) => done('no'), 'Failed: "no"'],
    ['followed by a throw', (done) => (done(), fail('after')()), 'after'],
    ['called twice', (done) => (done(), done()), 'Expected done to be called once'],
    ['called twice with a reason', (done) => (done(), done('why')), 'times. Reason: "why"'],
    ['with a promise', async (done) => done(), "cannot both take a 'done' callback and return"],
  ])('%s', async (_, fn, verdict) => {
    expect(await verdictOf(fn)).toContain(verdict);
  });

  test('called late fails its own test with a reason, and never the next', async () => {
    const { verdicts } = await play(({ test }) => {
      test('quiet', (done) => void (done(), setTimeout(done, 1)));
      test('loud', (done) => void (done(), setTimeout(done, 1, new Error('late'))));
      test('next', () => wait(10));
    });
    expect(verdicts).toEqual({ quiet: 'pass', loud: 'late', next: 'pass' });
  });
});

describe('timeouts', () => {
  test('say what was awaited', async () => {
    expect(await verdictOf(never, 2)).toMatch(/^Exceeded timeout of 2 ms for a test\.\n/);
    expect(await verdictOf((_done: unknown) => {}, 2)).toContain('while waiting for `done()`');
    const { verdicts } = await play(({ test, beforeEach }) => {
      beforeEach(never, 2);
      test('test', nothing);
    });
    expect(verdicts.test).toContain('2 ms for a hook.');
  });

  test('come from the test, or else setTimeout, or else the option', async () => {
    const timeoutOf = async (own?: number, file?: number) => {
      const { verdicts } = await play(
        ({ test, circus, beforeAll }) => {
          if (file) circus.setTimeout(file);
          beforeAll(() => circus.setTimeout(9));
          test('test', never, own);
        },
        { testTimeout: 3 },
      );
      return /\d+/.exec(verdicts.test!)?.[0];
    };
    expect([await timeoutOf(1, 2), await timeoutOf(0, 2), await timeoutOf()]).toEqual([
      '1',
      '2',
      '3',
    ]);
  });

  test('spare a slow synchronous test, and may be infinite', async () => {
    const block = () => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    expect(await verdictOf(block, 1)).toBe('pass');
    expect(await verdictOf(() => wait(5), Infinity)).toBe('pass');
  });
});

test('failing turns the verdict round', async () => {
  const { verdicts } = await play(({ test }) => {
    test.failing('throws', fail('expected'));
    test.failing('times out', never, 1);
    test.failing.each([1])('passes', nothing);
  });
  expect(verdicts).toEqual({
    throws: 'pass',
    'times out': 'pass',
    passes: expect.stringContaining('Failing test passed even though it was supposed to fail'),
  });
});

test('concurrent tests start together at the first, up to the limit, without each-hooks', async () => {
  const { log } = await play(
    ({ test, beforeEach, circus, log }) => {
      const body = async () => {
        log(`start ${circus.currentTest()?.name}`);
        await wait(1);
        log(`end ${circus.currentTest()?.name}`);
      };
      beforeEach(() => log('hook'));
      test.concurrent('a', body);
      test('plain', () => log('plain'));
      test.concurrent.each(['b', 'c'])('%s', body);
    },
    { maxConcurrency: 2 },
  );
  expect(log).toMatch(
    /^start a, start b, end a, (start c, end b|end b, start c), end c, hook, plain$/,
  );
});
