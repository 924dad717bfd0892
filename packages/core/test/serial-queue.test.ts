import { SerialQueue } from '../src/run/serial-queue';

test('steps run at once until one waits, then in order, past any that throws', async () => {
  const log = [];
  const queue = new SerialQueue((error) => log.push(error));
  queue.add(() => log.push('first'));
  queue.add(async () => log.push(await Promise.resolve('slow')));
  queue.add(() => Promise.reject('failed'));
  queue.add(() => log.push('last'));
  expect(log).toEqual(['first']);
  await queue.drain();
  expect(log).toEqual(['first', 'slow', 'failed', 'last']);
});
