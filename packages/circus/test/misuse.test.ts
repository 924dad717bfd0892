import { nothing, play } from './support';
import type { Tools } from './support';

const wrong = (value?: unknown) => value as never;

test.each<[(tools: Tools) => void, string]>([
  [({ describe }) => describe('a', wrong()), 'Missing second argument.'],
  [({ describe }) => describe('a', wrong(3)), 'Invalid second argument, 3.'],
  [({ describe }) => describe(wrong({}), nothing), 'Invalid first argument, [object Object].'],
  [({ describe }) => describe('a', async () => {}), 'Returning a Promise from "describe"'],
  [({ describe }) => describe('a', () => 3), 'A "describe" callback must not return a value.'],
  [({ describe }) => describe.each([])('a', nothing), 'called with an empty Array'],
  [({ test }) => test('a', wrong()), 'Perhaps you want to use `test.todo`'],
  [({ test }) => test.skip('a', wrong('b')), 'Invalid second argument, b.'],
  [({ test }) => test(wrong(null), nothing), 'Invalid first argument, null.'],
  [({ test }) => test.todo(wrong()), 'Todo must be called with only a description.'],
  [({ test }) => Reflect.apply(test.todo, test, ['a', nothing]), 'Todo must be called with only'],
  [({ afterAll }) => afterAll(wrong('a')), 'Invalid first argument. It must be a callback'],
])('a bad declaration throws where it stands (%#)', async (declare, message) => {
  const error = (await play(declare).catch((thrown: unknown) => thrown)) as Error;
  expect(error.message).toContain(message);
  expect(/^\s+at .*/m.exec(error.stack!)?.[0]).toContain('misuse.test.ts');
});

test('a number, a class or a function may be a name', async () => {
  const { verdicts } = await play(({ describe, test }) => {
    describe(Map, () => describe(7, () => test(parseInt, nothing)));
  });
  expect(verdicts).toEqual({ 'Map 7 parseInt': 'pass' });
});

test('declaring inside a test fails that test', async () => {
  const { verdicts } = await play(({ describe, test, afterEach }) => {
    test('a', () => test('inner', nothing));
    test('b', () => describe('inner', nothing));
    test('c', () => afterEach(nothing));
  });
  expect(verdicts).toEqual({
    a: 'Tests cannot be nested. Test "inner" cannot run because it is nested within "a".',
    b: expect.stringContaining('Cannot nest a describe inside a test.'),
    c: 'Hooks cannot be defined inside tests. Hook of type "afterEach" is nested within "c".',
  });
});

test('declaring once the run has started fails the file', async () => {
  const { unhandled } = await play(({ test, beforeAll, afterAll }) => {
    beforeAll(() => {
      test('late', nothing);
      afterAll(nothing);
    });
    test('test', nothing);
  });
  expect(unhandled).toEqual([
    expect.stringContaining('Cannot add a test after tests have started running.'),
    expect.stringContaining('Cannot add a hook after tests have started running.'),
  ]);
});

test('a hook in a block without tests fails the file', async () => {
  const { unhandled } = await play(({ describe, beforeEach }) => {
    describe('empty', () => beforeEach(nothing));
  });
  expect(unhandled).toEqual([
    'Invalid: beforeEach() may not be used in a describe block containing no tests.',
  ]);
});
