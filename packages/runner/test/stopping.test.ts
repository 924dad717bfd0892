import { project, runSource } from './support/project';

const statusesWith = async (maxFailures: number, source: string) => {
  const { tests, logs } = await project({ 'a.test.js': source }).run([], { maxFailures });
  return [...Object.values(tests).map(({ status }) => status), ...logs].join(' ');
};
const FAIL = `test('fails ' + Math.random(), () => { throw new Error(); });`;
const PASS = `test('passes ' + Math.random(), () => {});`;

test('after the last failure allowed, tests are skipped and only open blocks clean up', async () => {
  const source = `afterAll(() => console.log('closed')); ${FAIL} ${PASS} ${FAIL} ${PASS}
    describe('later', () => { beforeAll(() => console.log('opened')); ${PASS} });`;
  expect(await statusesWith(2, source)).toBe('failed passed failed pending pending closed');
});

test.each(['{}', '{ retryImmediately: true }'])(
  'a failure that a retry mends does not count: %s',
  async (options) => {
    const source = `jest.retryTimes(1, ${options}); let tries = 0;
    test('flaky', () => expect(++tries).toBe(2)); ${PASS}`;
    expect(await statusesWith(1, source)).toBe('passed passed');
  },
);

test('a retry that was put off still happens', async () => {
  const source = `describe('first', () => { jest.retryTimes(1); ${FAIL} ${FAIL} }); ${PASS}`;
  expect(await statusesWith(1, source)).toBe('failed failed pending');
});

test('errorOnDeprecated refuses a removed name, even after not', async () => {
  const source = `test('old', () => expect(jest.fn()).not.toBeCalled());`;
  expect((await runSource(source)).verdicts.old).toBe('passed');
  const { verdicts } = await runSource(source, { errorOnDeprecated: true });
  expect(verdicts.old).toContain('Use toHaveBeenCalled()');
});

test('fakeTimersByName lets a word choose legacy timers', async () => {
  const source = `test('legacy', () => { jest.useFakeTimers('legacy'); console.log(jest.isMockFunction(setTimeout)); });`;
  expect((await runSource(source)).logs).toEqual(['false']);
  expect((await runSource(source, { fakeTimersByName: true })).logs).toEqual(['true']);
});
