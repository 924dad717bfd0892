import { EventEmitter } from 'node:events';
import { test } from 'node:test';
import { expect } from '@quipt/expect';
import { fn } from '@quipt/mock';

test('a listener hears of low stock', async () => {
  const stock = new EventEmitter();
  const listener = fn();
  stock.on('low', listener);
  setTimeout(() => stock.emit('low', { sku: 'A-17', left: 2, at: new Date() }), 10);

  await expect.poll(() => listener.mock.calls).toHaveLength(1);
  expect(listener).toHaveBeenCalledWith({
    sku: expect.stringMatching(/^A-/),
    left: expect.all((left) => expect(left).toBeLessThan(5)),
    at: expect.any(Date),
  });
});
