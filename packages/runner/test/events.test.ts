import { project, runSource } from './support/project';

const MIXED = `describe('block', () => {
  test('passes', () => {});
  test.skip('skipped', () => {});
});
test.todo('planned');
test.failing('fails', () => {
  throw new Error('as it should');
});
test('throws', () => {
  throw { code: 7 };
});`;

test('the plan comes first, and each test that runs starts before it ends', async () => {
  const { plan, events, tests } = await runSource(MIXED, { testLocationInResults: true });
  expect(plan).toMatchObject([
    { title: 'passes', ancestorTitles: ['block'], location: { line: 2, column: 3 } },
    { title: 'skipped', mode: 'skip' },
    { title: 'planned', ancestorTitles: [], mode: 'todo' },
    { title: 'fails', failing: true },
    { title: 'throws' },
  ]);
  const order = events
    .filter(({ type }) => type !== 'progress')
    .map((event) => ('index' in event ? `${event.type} ${event.index}` : event.type));
  expect(order.join(', ')).toBe(
    'file-start, plan, test-start 0, test-pass 0, test-end 1, test-end 2, ' +
      'test-start 3, test-pass 3, test-start 4, test-end 4, file-end',
  );
  expect(tests).toMatchObject({
    'block skipped': { status: 'pending' },
    planned: { status: 'todo' },
    throws: { status: 'failed', failureDetails: [{ code: 7 }] },
  });
  expect(tests.throws!.failureMessages![0]).toMatch(/thrown: [^]*a\.test\.js:9:1/);
});

test('the host hears the timeout of whatever is about to run', async () => {
  const { events } = await runSource(`
    jest.setTimeout(700);
    beforeAll(() => {}, 800);
    afterEach(() => {}, 900);
    test('own', () => {}, 600);
    afterAll(() => {});`);
  const heard = events.flatMap((event) =>
    event.type === 'progress' ? `${event.activity ?? 'test'} ${event.timeout}` : [],
  );
  expect([...new Set(heard)].join(', ')).toMatch(
    /^environment 0, loading 5000, beforeAll 800, test 600, (test 700, )?test 900, afterAll 700, finishing 700$/,
  );
});

test.each([
  ['a line', { lines: [7] }, ['fails']],
  ['the line of a block', { lines: [1] }, ['block passes']],
  ['indexes', { only: [0, 3] }, ['block passes', 'fails']],
])('a job can choose tests by %s', async (_, job, ran) => {
  const { tests } = await project({ 'a.test.js': MIXED }).run([], job);
  expect(Object.keys(tests).filter((name) => tests[name]!.status !== 'pending')).toEqual(ran);
});

test('collecting tests calls none of them', async () => {
  const source = `beforeAll(() => console.log('hook')); test('a', () => console.log('test'));`;
  const { logs, tests } = await runSource(source, {}, ['--collectTests']);
  expect({ logs, tests }).toMatchObject({ logs: [], tests: { a: { wouldRun: true } } });
});

test('a test that passes on a retry says how often it ran, and why', async () => {
  const { tests } = await runSource(`
    jest.retryTimes(3, { logErrorsBeforeRetry: true });
    let attempts = 0;
    test('lucky', () => { if (++attempts < 3) throw new Error('attempt ' + attempts); });`);
  expect(tests.lucky).toMatchObject({
    status: 'passed',
    invocations: 3,
    retryReasons: [expect.stringContaining('attempt 1'), expect.stringContaining('attempt 2')],
  });
});

test('an error that comes after its test has passed ends that test again', async () => {
  const { verdicts } = await runSource(`
    let finish;
    test('early', (done) => { finish = done; done(); });
    test('later', () => finish(new Error('too late')));`);
  expect(verdicts).toEqual({ early: expect.stringContaining('too late'), later: 'passed' });
});

test.each([
  ['has no test', '', 'must contain at least one test'],
  ['throws while it loads', `test('a', () => {}); throw new Error('broken');`, 'broken'],
  ['has an afterAll that throws', `test('a', () => {}); afterAll(() => { throw 'up'; });`, '"up"'],
  [
    'declares a test too late',
    `test('a', () => {}); queueMicrotask(() => test('b', () => {}));`,
    'after tests have started',
  ],
])('a file that %s fails', async (_, source, message) => {
  expect((await runSource(source)).error).toContain(message);
});

test('a test that calls process.exit fails, even if it catches the error', async () => {
  const { verdicts } = await runSource(
    `test('exits', () => { try { process.exit(0); } catch {} });`,
  );
  expect(verdicts.exits).toMatch(/process\.exit/);
});

test('the host gets a copy of what was thrown, with none of its code', async () => {
  const { tests } = await runSource(
    `test('t', () => { throw { code: 7, retry() {}, get secret() { return 1; } }; });`,
  );
  expect(tests.t!.failureDetails).toStrictEqual([{ code: 7, retry: undefined }]);
});
