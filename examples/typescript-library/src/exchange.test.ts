import { expect, jest, test } from 'quipt';
import { Exchange } from './exchange.js';
import { fetchRate } from './rates.js';

jest.mock('./rates.js');

test('keeps a rate for a minute', async () => {
  jest.useFakeTimers();
  jest.mocked(fetchRate).mockResolvedValueOnce(2).mockResolvedValueOnce(3);
  const exchange = new Exchange();
  const convert = () => exchange.convert({ cents: 100, currency: 'EUR' }, 'NZD');

  await expect(convert()).resolves.toEqual({ cents: 200, currency: 'NZD' });
  jest.advanceTimersByTime(59_000);
  await expect(convert()).resolves.toMatchObject({ cents: 200 });
  jest.advanceTimersByTime(1000);
  await expect(convert()).resolves.toMatchObject({ cents: 300 });
});
