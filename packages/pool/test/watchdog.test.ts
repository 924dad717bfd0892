import { allowance, Watchdog } from '../src/watchdog';

test('the allowance is a multiple of the timeout, with a floor', () => {
  expect([allowance(12, 5000), allowance(12, 1), allowance(12, 1, 'loading')]).toEqual([
    60_000, 2400, 12_000,
  ]);
});

test('it calls back once, and only after a whole silence', () => {
  jest.useFakeTimers();
  const onHang = jest.fn();
  const watchdog = new Watchdog(onHang);
  watchdog.feed(1000);
  jest.advanceTimersByTime(900);
  watchdog.feed(1000);
  jest.advanceTimersByTime(900);
  expect(onHang).not.toHaveBeenCalled();
  jest.advanceTimersByTime(9000);
  expect(onHang.mock.calls).toEqual([[1000]]);
});
