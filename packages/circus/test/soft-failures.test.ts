// A retry must not hide what `expect` holds against a hook.
import { fail, play, type Tools } from './support';

const WHOLE = { entireDescribe: true };

function retriedBlock({ circus, describe, test, log }: Tools, more = () => {}) {
  describe('block', () => {
    circus.retryTimes(2, WHOLE);
    more();
    test('test', () => {
      log('attempt');
      fail('no')();
    });
  });
}

test.each([
  [[true], 'attempt'],
  [[false, true], 'attempt, attempt'],
  [[false, false, false], 'attempt, attempt, attempt'],
])(
  'a block is not retried after an attempt that began with a pending failure: %j',
  async (pending, attempts) => {
    const { log } = await play(retriedBlock, { hasPendingFailure: () => pending.shift()! });
    expect(log).toBe(attempts);
  },
);

test("in a retried block, a soft failure of afterAll is the file's, and ends the retries", async () => {
  const soft: Error[] = [];
  const { log, unhandled } = await play(
    (tools) => retriedBlock(tools, () => tools.afterAll(() => soft.push(new Error('soft')))),
    { softFailures: () => soft },
  );
  expect({ log, unhandled, soft }).toEqual({ log: 'attempt', unhandled: ['soft'], soft: [] });
});

test('in a retried block, a soft failure of beforeAll fails every test; elsewhere it waits', async () => {
  const soft: Error[] = [];
  const { verdicts } = await play(
    (tools) => {
      tools.beforeAll(() => soft.push(new Error('outside')));
      retriedBlock(tools, () => tools.beforeAll(() => soft.push(new Error('inside'))));
    },
    { softFailures: () => soft },
  );
  expect(verdicts).toEqual({ 'block test': 'inside' });
  expect(soft).toEqual([new Error('outside')]);
});
