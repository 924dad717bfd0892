import { fail, nothing, play } from './support';

test('skip, todo and their aliases run nothing', async () => {
  const { verdicts } = await play(({ describe, test, it, xit, xtest, xdescribe }) => {
    it('plain', nothing);
    test.todo('todo');
    test.skip('skip', fail('ran'));
    xit.each([1])('xit %i', fail('ran'));
    xtest.failing('xtest', nothing);
    test.concurrent.skip.each([1])('concurrent %i', fail('ran'));
    xdescribe('x', () => describe('inner', () => test.only('only', fail('ran'))));
    describe.skip.each([1])('table %i', () => test.todo('todo'));
  });
  const { plain, todo, ...others } = verdicts;
  expect([plain, todo]).toEqual(['pass', 'todo']);
  expect(Object.values(others)).toEqual(Array(6).fill('skip'));
});

test('only and its aliases skip the rest of the file', async () => {
  const { log, verdicts } = await play(({ describe, test, fit, fdescribe, log }) => {
    test('unfocused', () => log('unfocused'));
    test.todo('todo');
    fit('fit', () => log('fit'));
    test.only.each(['row'])('%s', (row) => log(row));
    test.only.failing.each([1])('failing', fail('expected'));
    test.concurrent.only.each(['concurrent'])('%s', async (row) => log(row));
    fdescribe('block', () => describe('inner', () => test('test', () => log('inner'))));
    describe.only.each([1])('narrowed', () => {
      test('sibling', () => log('sibling'));
      test.only('focused', () => log('focused'));
    });
  });
  expect(log).toBe('fit, row, concurrent, inner, focused');
  expect(verdicts).toMatchObject({ unfocused: 'skip', todo: 'todo', failing: 'pass' });
});

test('skipIf and runIf choose by a condition', async () => {
  const { verdicts } = await play(({ describe, test }) => {
    test.skipIf('yes')('a', nothing);
    test.skipIf(0)('b', nothing);
    test.runIf(null).each([1])('c', nothing);
    test.concurrent.runIf(true).failing('d', fail('expected'));
    describe.skipIf(true)('e', () => test('test', nothing));
    describe.runIf(true)('f', () => test('test', nothing));
  });
  expect(Object.values(verdicts).join(' ')).toBe('skip pass skip pass skip pass');
});

test.each([
  ['a pattern', { testNamePattern: 'OUTER b' }],
  ['a global regular expression', { testNamePattern: /outer b/g }],
  ['select', { select: ({ name }: { name: string }) => name === 'b' }],
])('%s skips the other tests and the hooks that only they need', async (_, options) => {
  const { log } = await play(({ describe, test, beforeAll, afterAll, log }) => {
    for (const name of ['other', 'outer']) {
      describe(name, () => {
        beforeAll(() => log(`before ${name}`));
        afterAll(() => log(`after ${name}`));
        test('a', () => log('a'));
        if (name === 'outer') test('b', () => log('b'));
      });
    }
  }, options);
  expect(log).toBe('before outer, b, after outer');
});

test('collectOnly tells what would run, and calls nothing', async () => {
  const { log, verdicts } = await play(
    ({ test, beforeAll, beforeEach, log }) => {
      beforeAll(() => log('beforeAll'));
      beforeEach(() => log('beforeEach'));
      test.failing('runs', () => log('test'));
      test.skip('skipped', nothing);
    },
    { collectOnly: true },
  );
  expect(log).toBe('');
  expect(verdicts).toEqual({ runs: 'pass', skipped: 'skip' });
});

test('a seed gives the order that it gives in Jest', async () => {
  const { log } = await play(
    ({ test, log }) => test.each([...Array(12).keys()])('%i', (index) => log(index)),
    { randomize: true, seed: 123 },
  );
  expect(log).toBe('4, 2, 8, 6, 1, 9, 3, 11, 0, 5, 7, 10');
});
