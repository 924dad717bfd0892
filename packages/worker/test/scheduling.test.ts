import { PassThrough } from 'node:stream';
import fc from 'fast-check';
import { FifoQueue, PriorityQueue } from '../src';
import type { QueueChildMessage, WorkerFarmOptions, WorkerPoolInterface } from '../src';
import { farmOf } from './support';

/** A farm whose pool answers each call, a moment later, with the worker's number. */
function simulated(options: WorkerFarmOptions) {
  const order: unknown[] = [];
  class WorkerPool implements WorkerPoolInterface {
    send: WorkerPoolInterface['send'] = (workerId, request, _onStart, onEnd) => {
      order.push(request[3][0]);
      queueMicrotask(() => onEnd(null, workerId));
    };
    getStdout = () => new PassThrough();
    getStderr = () => new PassThrough();
    start = async () => {};
    end = async () => ({ forceExited: false });
  }
  return { farm: farmOf({ numWorkers: 3, WorkerPool, ...options }), order };
}

test('exposes the listed methods, or the public functions that it finds', () => {
  expect(Object.keys(simulated({ exposedMethods: ['id', '_hidden'] }).farm)).toEqual(['id']);
  const found = Object.keys(simulated({}).farm);
  expect(found).toContain('echo');
  expect(found.filter((name) => ['end', '_private', 'notAFunction'].includes(name))).toEqual([]);
});

test.each([
  ['round-robin', [0, 1, 2, 0]],
  ['in-order', [0, 0, 0, 0]],
] as const)('%s picks among idle workers', async (workerSchedulingPolicy, expected) => {
  const { farm } = simulated({ workerSchedulingPolicy });
  expect([await farm.id(), await farm.id(), await farm.id(), await farm.id()]).toEqual(expected);
  expect(new Set(await Promise.all([farm.id(), farm.id(), farm.id()])).size).toBe(3);
});

test('calls of one key go to one worker, even if they were queued before it was chosen', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom('a', 'b', 'c', 'd', null), { size: 'medium' }),
      async (keys) => {
        const { farm } = simulated({ computeWorkerKey: (_, key) => key as string | null });
        const workers = await Promise.all(keys.map((key) => farm.id(key)));
        const firstOfKey = keys.map((key, index) => workers[key ? keys.indexOf(key) : index]);
        expect(workers).toEqual(firstOfKey);
      },
    ),
    { seed: 1, numRuns: 50 },
  ));

test('a PriorityQueue runs the waiting calls from the lowest number up', () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.integer(), { size: 'medium' }), async (numbers) => {
      const taskQueue = new PriorityQueue((_, number: number) => number);
      const { farm, order } = simulated({ numWorkers: 1, taskQueue });
      await Promise.all([farm.id(0), ...numbers.map((number) => farm.id(number))]);
      expect(order).toEqual([0, ...numbers.toSorted((a, b) => a - b)]);
    }),
    { seed: 1, numRuns: 50 },
  ));

test('a callback that throws rejects its own call only', async () => {
  const taskQueue = new PriorityQueue((_, text: string) => text.length);
  const { farm } = simulated({ taskQueue, computeWorkerKey: () => 'key' });
  await expect(farm.id(null)).rejects.toThrow('null');
  expect(await farm.id('fine')).toBe(0);
});

describe('between a task for one worker and an older, shared one', () => {
  const task = (name: string) =>
    ({ request: [1, false, name, []] }) as unknown as QueueChildMessage;

  test.each([
    ['FifoQueue takes the older', new FifoQueue(), ['shared', 'own']],
    ['PriorityQueue takes its own in a tie', new PriorityQueue(() => 1), ['own', 'shared']],
  ])('%s', (_, queue, expected) => {
    queue.enqueue(task('shared'));
    queue.enqueue(task('own'), 1);
    queue.enqueue(task('foreign'), 2);
    expect([queue.dequeue(1)?.request[2], queue.dequeue(1)?.request[2]]).toEqual(expected);
    expect(queue.dequeue(1)).toBeNull();
  });
});
