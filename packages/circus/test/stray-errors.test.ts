import { createCircus } from '../src';
import { nothing, play, wait } from './support';

const promise = Promise.resolve();

test('an error goes to the test that started the work, even after it has finished', async () => {
  const { verdicts, unhandled } = await play(({ test, describe, beforeEach, circus }) => {
    const later = (error: unknown) => () => void setTimeout(circus.reportError, 1, error);
    later('top level')();
    test('finished', later(undefined));
    describe('hook', () => {
      beforeEach(later(new Error('hook')));
      test('test', nothing);
    });
    test('running', () => wait(10));
  });
  expect(verdicts).toEqual({ finished: 'undefined', 'hook test': 'hook', running: 'pass' });
  expect(unhandled).toEqual(['top level']);
});

test('from beforeAll, a rejection fails the tests and a throw fails the file', async () => {
  const { verdicts, unhandled } = await play(({ test, beforeAll, circus }) => {
    beforeAll(() => {
      circus.reportError('thrown');
      circus.reportError('rejected', promise);
    });
    test('test', nothing);
  });
  expect([verdicts.test, ...unhandled]).toEqual(['rejected', 'thrown']);
});

test('a rejection is forgiven if it is handled before its test ends', async () => {
  const other = Promise.resolve();
  const { verdicts } = await play(({ test, circus }) => {
    test('in time', () => {
      circus.reportError('first', promise);
      circus.reportHandled(promise);
    });
    test('too late', () => void circus.reportError('second', other));
    test('next', () => circus.reportHandled(other));
  });
  expect(verdicts).toEqual({ 'in time': 'pass', 'too late': 'second', next: 'pass' });
});

test("another instance's error is declined", async () => {
  const next = createCircus();
  const { log } = await play(({ test, log }) => test('test', () => log(next.reportError('old'))));
  expect(log).toBe('false');
  expect(next.getState().unhandledErrors).toEqual([]);
});

test('waitForUnhandledRejections gives the event loop a turn after each test', async () => {
  const { log } = await play(
    ({ test, log }) => {
      test('a', () => process.nextTick(() => log('tick')));
      test('b', () => log('b'));
    },
    { waitForUnhandledRejections: true },
  );
  expect(log).toBe('tick, b');
});
