import { project, runSource } from './support/project';

const LUCKY = `
  let attempts = 0;
  test('lucky', () => { console.log('lucky'); if (++attempts < 3) throw new Error('attempt ' + attempts); });
  test('next', () => console.log('next'));`;

test.each([
  ['--retry', '', ['--retry=2']],
  ['retryTimes', 'jest.retryTimes(2);', []],
  ['a retry of its block', 'jest.retryTimes(2, { entireDescribe: true });', []],
])('a test that %s rescues is flaky, and its neighbour is not', async (_, call, flags) => {
  const { tests } = await runSource(call + LUCKY, {}, flags);
  expect(tests.lucky).toMatchObject({
    status: 'passed',
    flaky: true,
    earlierFailures: [
      [expect.stringContaining('attempt 1')],
      [expect.stringContaining('attempt 2')],
    ],
    retryReasons: [],
  });
  expect(tests.next).not.toHaveProperty('flaky');
});

test('--retry retries at once, only so often, and gives way to retryTimes', async () => {
  const { logs, tests } = await runSource(LUCKY, { retry: 1 });
  expect(logs).toEqual(['lucky', 'lucky', 'next']);
  expect([tests.lucky!.status, tests.lucky!.flaky]).toEqual(['failed', undefined]);
  const overridden = await runSource(`jest.retryTimes(0);${LUCKY}`, { retry: 5 });
  expect(overridden.logs).toEqual(['lucky', 'next']);
});

test('--forbidOnly names each line that focuses, once', async () => {
  const source = `test.only('a', () => {});
    fit.each([1, 2])('b %i', () => {});
    fdescribe('c', () => { test('inherits', () => {}); });
    test.extend({}).concurrent.only('d', () => {});
    test('plain', () => {});`;
  const { error } = await runSource(source, {}, ['--forbidOnly']);
  const found = Array.from(error!.matchAll(/"(.*)" is focused.*\n.*a\.test\.js:(\d)/g));
  expect(found.map(([, name, line]) => `${name}:${line}`)).toEqual(['a:1', 'b 1:2', 'c:3', 'd:4']);
  expect((await runSource(source)).error).toBeUndefined();
});

test('a test that skips itself gives its reason, owes no assertions and keeps its snapshots', async () => {
  const snap = '__snapshots__/a.test.js.snap';
  const saved =
    '// Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing\n\nexports[`skips 1`] = `1`;\n';
  const app = project({
    [snap]: saved,
    'a.test.js': `const { skipTest } = require('quipt');
      test('skips', () => { expect.assertions(3); skipTest('no printer'); });
      test('next', () => {});
      test('soft', () => { expect.soft(1).toBe(2); skipTest(); });
      let finish;
      test('late', (done) => { finish = done; skipTest(); });
      test('ends it', () => finish(new Error('too late')));`,
  });
  const { tests, verdicts } = await app.run(['-u']);
  expect(tests.skips).toMatchObject({ status: 'pending', skipReason: 'no printer' });
  expect(verdicts).toMatchObject({
    next: 'passed',
    soft: expect.stringContaining('Expected: 2'),
    late: expect.stringContaining('too late'),
  });
  expect(app.read(snap)).toBe(saved);
});
