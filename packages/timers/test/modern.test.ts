import { setTimeout as sleep } from 'node:timers/promises';
import { ModernFakeTimers, type FakeTimersOptions } from '../src';
import { createRealm } from './realm';

let timers: ModernFakeTimers;
afterEach(() => timers.dispose());

function setUp(fakeTimers?: FakeTimersOptions) {
  const realm = createRealm();
  timers = new ModernFakeTimers({ global: realm.global, config: { fakeTimers } });
  return realm;
}

test('moves every clock together, and puts the real ones back', () => {
  const { global } = setUp();
  const real = [global.Date, global.setTimeout, global.performance, global.process.hrtime];
  timers.useFakeTimers({ now: new global.Date(5000) });
  timers.advanceTimersByTime(1500);
  expect([global.Date.now(), timers.now(), global.performance.now()]).toEqual([6500, 6500, 1500]);
  expect(global.process.hrtime()).toEqual([1, 5e8]);
  expect(timers.getRealSystemTime()).toBeGreaterThan(1e12);
  timers.useRealTimers();
  expect([global.Date, global.setTimeout, global.performance, global.process.hrtime]).toEqual(real);
});

test("options override the config's one by one", () => {
  const { global } = setUp({ now: 1, doNotFake: ['nextTick'] });
  timers.useFakeTimers({ now: 2 });
  expect(global.Date.now()).toBe(2);
  expect(global.process.nextTick).toBe(process.nextTick);
});

test('timerLimit ends an endless loop', () => {
  const { global } = setUp();
  timers.useFakeTimers({ timerLimit: 5 });
  global.setInterval(() => {}, 1);
  expect(() => timers.runAllTimers()).toThrow('Aborting after running 5 timers');
});

test('takes Temporal instants and durations', () => {
  setUp();
  timers.useFakeTimers({ now: { epochMilliseconds: 1000 } });
  timers.advanceTimersByTime({ total: () => 500 });
  expect(timers.now()).toBe(1500);
  timers.setSystemTime({ epochMilliseconds: 7 });
  expect(timers.now()).toBe(7);
});

test.each([
  ['runAllTimersAsync', []],
  ['runOnlyPendingTimersAsync', []],
  ['advanceTimersByTimeAsync', [20]],
  ['advanceTimersToNextTimerAsync', [3]],
] as const)('%s lets promises run between timers', async (method, args) => {
  const { global } = setUp();
  timers.useFakeTimers();
  const order: string[] = [];
  void new Promise((resolve) => global.setTimeout(resolve, 10)).then(() => order.push('promise'));
  global.setTimeout(() => order.push('later timer'), 20);
  await Reflect.apply(timers[method], timers, args);
  expect(order).toEqual(['promise', 'later timer']);
});

test.each([{ mode: 'nextAsync' }, { mode: 'interval', delta: 1 }] as const)(
  'in $mode mode the clock moves by itself',
  async (mode) => {
    const { global } = setUp({ now: 0 });
    timers.useFakeTimers();
    timers.setTimerTickMode(mode);
    await new Promise((resolve) => global.setTimeout(resolve, 3));
    timers.setTimerTickMode({ mode: 'manual' });
    const stoppedAt = timers.now();
    await sleep(5);
    expect(stoppedAt).toBeGreaterThanOrEqual(3);
    expect(timers.now()).toBe(stoppedAt);
  },
);

test('advanceTimers follows real time', async () => {
  const { global } = setUp();
  timers.useFakeTimers({ advanceTimers: 2, now: 0 });
  await new Promise((resolve) => global.setTimeout(resolve, 4));
  expect(timers.now()).toBeGreaterThanOrEqual(4);
});

test('what a test put on the global beforehand is not taken for the real thing', async () => {
  const { global } = setUp();
  const polyfill = () => {};
  Object.assign(global, { setImmediate: () => {}, requestIdleCallback: polyfill });
  timers.useFakeTimers({ now: 0 });
  await timers.advanceTimersByTimeAsync(1);
  expect([timers.now(), Reflect.get(global, 'requestIdleCallback')]).toEqual([1, polyfill]);
});

test('warns when advanced while real', () => {
  const { warnings } = setUp();
  timers.runAllTimers();
  expect(warnings).toEqual([expect.stringContaining('Call `jest.useFakeTimers()`')]);
});
