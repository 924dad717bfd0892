import { fail, messageOf, nothing, play } from './support';
import type { Tools } from './support';

/** A body that logs its name, and fails the first `failures` times. */
function flaky({ log }: Tools, name: string, failures: number) {
  let attempts = 0;
  return () => {
    log(name);
    if (++attempts <= failures) throw new Error(`${name} ${attempts}`);
  };
}

test.each([
  [{}, 'a, b, a, a'],
  [{ retryImmediately: true }, 'a, a, a, b'],
  [{ entireDescribe: true }, 'a, b, a, b, a, b'],
])('with %j the attempts are %s', async (options, order) => {
  const { log, verdicts, tests } = await play((tools) => {
    tools.circus.retryTimes(5, options);
    tools.test('a', flaky(tools, 'a', 2));
    tools.test('b', flaky(tools, 'b', 0));
  });
  expect(log).toBe(order);
  expect(verdicts).toEqual({ a: 'pass', b: 'pass' });
  expect(tests[0]).toMatchObject({ invocations: 3, retryReasons: [] });
});

test.each([false, true])(
  'the last failure stands, and earlier ones may be kept (entireDescribe: %p)',
  async (entireDescribe) => {
    const { verdicts, tests } = await play((tools) => {
      tools.circus.retryTimes(2, { logErrorsBeforeRetry: true, entireDescribe });
      tools.test.concurrent('a', flaky(tools, 'a', Infinity));
    });
    expect(verdicts.a).toBe('a 3');
    expect(tests[0]!.retryReasons.map(messageOf)).toEqual(['a 1', 'a 2']);
  },
);

test('waitBeforeRetry lets timers fire between attempts', async () => {
  const { log } = await play((tools) => {
    tools.circus.retryTimes(1, { waitBeforeRetry: 10 });
    tools.beforeAll(() => void setTimeout(tools.log, 1, 'timer'));
    tools.test('a', flaky(tools, 'a', 1));
  });
  expect(log).toBe('a, timer, a');
});

test.each([
  [false, 'setup 1'],
  [true, 'pass'],
])('only a whole block recovers from beforeAll (%p)', async (entireDescribe, verdict) => {
  const { verdicts } = await play((tools) => {
    tools.circus.retryTimes(1, { entireDescribe });
    tools.beforeAll(flaky(tools, 'setup', 1));
    tools.test('a', nothing);
  });
  expect(verdicts.a).toBe(verdict);
});

test('the retries of nested blocks multiply, and replace those of their tests', async () => {
  const { tests } = await play(({ circus, describe, test }) => {
    circus.retryTimes(9);
    circus.retryTimes(1, { entireDescribe: true });
    describe('inner', () => {
      circus.retryTimes(2, { entireDescribe: true });
      test('a', fail('always'));
    });
  });
  expect(tests[0]!.invocations).toBe(6);
});

test('a failed afterAll ends the retries of a block', async () => {
  const { log } = await play((tools) => {
    tools.circus.retryTimes(3, { entireDescribe: true });
    tools.afterAll(fail('afterAll'));
    tools.test('a', flaky(tools, 'a', 1));
  });
  expect(log).toBe('a');
});

test('a block that starts with a failure pending is not retried', async () => {
  const declare = (tools: Tools) => {
    tools.circus.retryTimes(3, { entireDescribe: true });
    tools.test('a', flaky(tools, 'a', 1));
  };
  expect((await play(declare, { hasPendingFailure: () => true })).log).toBe('a');
});

test("a test's uncaught error, or a hook's rejection, is retried with the block", async () => {
  const { verdicts } = await play(({ circus, test, beforeAll }) => {
    let attempts = 0;
    circus.retryTimes(2, { entireDescribe: true });
    beforeAll(() => void attempts++);
    beforeAll(() => attempts === 1 && circus.reportError('rejected', Promise.resolve()));
    test('a', () => void (attempts === 2 && circus.reportError('uncaught')));
  });
  expect(verdicts.a).toBe('pass');
});

test('it is too late to retry a block from inside a test', async () => {
  const { verdicts } = await play(({ circus, test }) => {
    test('a', () => circus.retryTimes(1, { entireDescribe: true }));
  });
  expect(verdicts.a).toContain('Cannot set retry options after tests have started running.');
});

test('only a test that made an attempt keeps the errors of a retried block', async () => {
  let attempts = 0;
  const { tests } = await play(({ circus, beforeAll, test }) => {
    circus.retryTimes(1, { entireDescribe: true });
    beforeAll(() => expect(++attempts).toBe(2));
    test('runs', () => {});
    test.skip('skipped', () => {});
  });
  expect(tests.map(({ earlierErrors }) => earlierErrors?.length)).toEqual([1, undefined]);
});
