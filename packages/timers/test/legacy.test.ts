import { setImmediate as nextTurn } from 'node:timers/promises';
import { promisify } from 'node:util';
import { ModuleMocker } from '@quipt/mock';
import { LegacyFakeTimers } from '../src';
import { createRealm } from './realm';

function setUp() {
  const { global, warnings } = createRealm();
  const moduleMocker = new ModuleMocker(global);
  const timers = new LegacyFakeTimers({ global, moduleMocker, maxLoops: 10 });
  timers.useFakeTimers();
  return { global, warnings, timers };
}

test('the timer functions are mocks, and Date is real', () => {
  const { global, timers } = setUp();
  const callback = jest.fn();
  global.setTimeout(callback, 10, 'argument').unref();
  timers.advanceTimersByTime({ total: () => 10 });
  expect(global.setTimeout).toHaveBeenCalledWith(callback, 10, 'argument');
  expect(callback.mock.calls).toEqual([['argument']]);
  expect(global.Date.now()).toBeGreaterThan(1e12);
});

test('ticks and immediates run exactly once, by hand or by themselves', async () => {
  const { global, timers } = setUp();
  const order: string[] = [];
  global.process.nextTick(() => order.push('by hand'));
  timers.runAllTicks();
  global.setImmediate(() => order.push('immediate'));
  global.process.nextTick(() => order.push('tick'));
  await nextTurn();
  timers.runAllTimers();
  expect(order).toEqual(['by hand', 'tick', 'immediate']);
});

test('setTimeout can be promisified', async () => {
  const { global, timers } = setUp();
  const promise = promisify(global.setTimeout)(10, 'value');
  timers.runAllTimers();
  await expect(promise).resolves.toBe('value');
});

test('an endless loop is reported', () => {
  const { global, timers } = setUp();
  global.setInterval(() => {}, 1);
  expect(() => timers.runAllTimers()).toThrow('Ran 10 timers, and there are still more!');
});

test('runWithRealTimers puts the fakes back afterwards', () => {
  const { global, timers } = setUp();
  timers.runWithRealTimers(() => expect(jest.isMockFunction(global.setTimeout)).toBe(false));
  expect(jest.isMockFunction(global.setTimeout)).toBe(true);
});

test('warns when advanced while real', () => {
  const { timers, warnings } = setUp();
  timers.useRealTimers();
  timers.runAllTicks();
  expect(warnings).toEqual([expect.stringContaining('{legacyFakeTimers: true}')]);
});
