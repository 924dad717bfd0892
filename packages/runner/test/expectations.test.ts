import { runSource } from './support/project';

const saying = (text: string) => expect.stringContaining(text);

test('a soft failure in afterAll fails the file', async () => {
  const { verdicts, error } = await runSource(`
    test('fine', () => {});
    afterAll(() => expect.soft('left').toBe('right'));`);
  expect(verdicts).toEqual({ fine: 'passed' });
  expect(error).toMatch(/Expected: "right"/);
});

test('soft failures and miscounts fail their own test, and no other', async () => {
  const { verdicts, tests, error } = await runSource(`
    test('soft', () => { expect.soft(1).toBe(2); expect.soft(3).toBe(4); });
    test('counted', () => { expect.assertions(2); expect(1).toBe(1); });
    test('none', () => expect.hasAssertions());
    test('after', () => { expect(1).toBe(1); expect(2).toBe(2); });
    test.failing('meant to', () => expect.soft(1).toBe(2));`);
  expect(verdicts).toEqual({
    soft: expect.stringMatching(/Expected: 2[^]*Expected: 4/),
    counted: saying('expect.assertions(2)'),
    none: saying('expect.hasAssertions()'),
    after: 'passed',
    'meant to': 'passed',
  });
  expect(tests.after!.numPassingAsserts).toBe(2);
  expect(error).toBeUndefined();
});

test.each([
  ['a soft failure', 'expect.soft(1).toBe(2)'],
  ['a count of assertions', 'expect.assertions(1)'],
  ['a demand for assertions', 'expect.hasAssertions()'],
])('%s that an outer hook has left is not retried away with a block', async (_, pending) => {
  const { tests } = await runSource(`
    beforeAll(() => ${pending});
    describe('block', () => {
      jest.retryTimes(2, { entireDescribe: true });
      test('test', () => {});
    });`);
  expect(tests['block test']).toMatchObject({ status: 'failed', invocations: 1 });
});

test("a soft failure in a retried block's afterAll is not retried away", async () => {
  const { error } = await runSource(`
    let attempts = 0;
    describe('block', () => {
      jest.retryTimes(3, { entireDescribe: true });
      afterAll(() => expect.soft(attempts).not.toBe(1));
      test('test', () => expect(++attempts).not.toBe(1));
    });`);
  expect(error).toMatch(/Expected: not 1/);
});

test('matchers see the names of the test and its file, also among concurrent tests', async () => {
  const { logs } = await runSource(`
    const name = () => expect.getState().currentConcurrentTestName() ?? expect.getState().currentTestName;
    describe('block', () => {
      test('plain', () => console.log(name(), expect.getState().testPath === __filename));
      test.concurrent.each(['one', 'two'])('%s', async () => { await null; console.log(name()); });
    });`);
  expect(logs).toEqual(['block plain true', 'block one', 'block two']);
});

test('the file waits for an assertion that nobody awaited', async () => {
  const { logs } = await runSource(`
    expect.extend({
      async toBeSlow() {
        await new Promise((resolve) => setTimeout(resolve, 80));
        console.log('settled');
        return { pass: true };
      },
    });
    test('forgets', () => void expect(1).toBeSlow());`);
  expect(logs).toEqual(['settled']);
});
