import { createCircus } from '../src';
import type { EventHandler } from '../src';
import { fail, nothing, play, wait } from './support';

describe('state', () => {
  test('holds the settings and the tree', () => {
    const { globals, getState } = createCircus({ seed: 7, testNamePattern: 'a' });
    globals.describe('block', () => {
      globals.beforeEach(nothing, 10);
      globals.test.only('test', nothing, 20);
    });
    const root = getState().rootDescribeBlock;
    const block = root.children[0];
    const asyncError = expect.objectContaining({ stack: expect.stringContaining('state.test.ts') });

    expect(getState()).toEqual({
      currentDescribeBlock: root,
      currentlyRunningTest: null,
      hasFocusedTests: true,
      hasStarted: false,
      includeTestLocationInResult: false,
      maxConcurrency: 5,
      parentProcess: null,
      rootDescribeBlock: root,
      seed: 7,
      testNamePattern: /a/i,
      testTimeout: 5000,
      unhandledErrors: [],
    });
    expect(block?.parent).toBe(root);
    expect(block).toMatchObject({
      type: 'describeBlock',
      name: 'block',
      hooks: [{ type: 'beforeEach', asyncError, fn: nothing, seenDone: false, timeout: 10 }],
      children: [
        { type: 'test', name: 'test', mode: 'only', asyncError, fn: nothing, timeout: 20 },
      ],
    });
  });

  test('can be replaced in the middle of a run', async () => {
    const { verdicts } = await play(({ test, circus }) => {
      test('a', () => void circus.setState({ ...circus.getState(), testTimeout: 1 }));
      test('b', () => new Promise(nothing));
    });
    expect(verdicts).toEqual({ a: 'pass', b: expect.stringContaining('timeout of 1 ms') });
  });

  test('can be reset for another run', async () => {
    const { globals, getState, resetState, run } = createCircus();
    globals.test.only('old', nothing);
    await run();
    resetState();
    globals.test('new', nothing);
    await run();
    expect(getState().rootDescribeBlock.children).toMatchObject([{ name: 'new', status: 'done' }]);
  });

  test('is left on the global, where libraries look for it', () => {
    const global = {};
    const circus = createCircus({ global });
    circus.setTimeout(10);
    circus.retryTimes(2);
    const read = (name: string): unknown => Reflect.get(global, Symbol.for(name));
    expect(read('JEST_STATE_SYMBOL')).toBe(circus.getState());
    expect([read('TEST_TIMEOUT_SYMBOL'), read('RETRY_TIMES')]).toEqual([10, 2]);
  });
});

describe('events', () => {
  test("come in Jest's order", async () => {
    const { log } = await play(({ circus, describe, test, beforeAll, afterEach, log }) => {
      circus.addEventHandler(({ name }) => log(name));
      circus.retryTimes(1);
      describe('block', () => {
        beforeAll(nothing);
        afterEach(fail('hook'));
        test('a', nothing);
        test.todo('b');
      });
      test.concurrent('c', nothing);
      test.skip('d', nothing);
    });
    const attempt = 'test_start test_started test_fn_start test_fn_success';
    const expected = `start_describe_definition add_hook add_hook add_test add_test
      finish_describe_definition add_test add_test
      run_start run_describe_start run_describe_start hook_start hook_success
      ${attempt} hook_start hook_failure test_done test_start test_todo
      test_retry ${attempt} hook_start hook_failure test_done run_describe_finish
      concurrent_tests_start ${attempt} test_done concurrent_tests_end
      test_start test_skip run_describe_finish run_finish`;
    expect(log.split(', ')).toEqual(expected.split(/\s+/));
  });

  test('let a handler skip, replace and fail a test', async () => {
    const { verdicts } = await play(({ circus, test }) => {
      circus.addEventHandler((event) => {
        if (!('test' in event) || event.test?.name !== event.name) return;
        if (event.name === 'test_start') event.test.mode = 'skip';
        if (event.name === 'test_fn_start') event.test.fn = fail('replaced');
        if (event.name === 'test_done') event.test.errors.push(new Error('added'));
      });
      test.each(['test_start', 'test_fn_start', 'test_done'])('%s', nothing);
    });
    expect(Object.values(verdicts)).toEqual(['skip', 'replaced', 'added']);
  });

  test('wait for each handler that returns a promise', async () => {
    const { log } = await play(({ circus, test, log }) => {
      circus.addEventHandler(async ({ name }) => {
        if (name === 'test_start') await wait(2).then(() => log('slow'));
      });
      circus.addEventHandler(({ name }) => void (name === 'test_start' && log('quick')));
      test('test', () => log('test'));
    });
    expect(log).toBe('slow, quick, test');
  });

  test('need no promise otherwise, and stop when the handler is removed', () => {
    const { addEventHandler, removeEventHandler, dispatch, getState } = createCircus();
    const seen: string[] = [];
    const handler: EventHandler = ({ name }) => void seen.push(name);
    addEventHandler(handler);
    expect(dispatch({ name: 'setup', parentProcess: process })).toBeUndefined();
    removeEventHandler(handler);
    void dispatch({ name: 'teardown' });
    expect(seen).toEqual(['setup']);
    expect(getState().parentProcess).toBe(process);
  });
});
