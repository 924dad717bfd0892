import { readFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { matcherUtils } from '@quipt/expect';
import { equals } from '@quipt/expect-utils';
import fc from 'fast-check';
import { snapshotMatchers, SnapshotState } from '../src';
import { freshPath } from './support';

// By its path, because in a run the bare name stands for our own package.
const oracle = require(
  require.resolve('jest-snapshot/package.json').replace('package.json', 'build'),
) as typeof import('jest-snapshot');

const snapshotFormat = { escapeString: false, printBasicPrototype: false };
const options = (updateSnapshot: 'new' | 'none') => ({
  updateSnapshot,
  snapshotFormat,
  rootDir: '/',
});

test("files are Jest's, byte for byte", () => {
  const text = fc.string({ unit: fc.constantFrom(...'aB019 -_:`$\\{é😀\n\r') });
  const value = fc.anything({
    stringUnit: 'grapheme',
    withBigInt: true,
    withMap: true,
    withSet: true,
  });
  fc.assert(
    fc.property(fc.array(fc.tuple(text, fc.oneof(text, value)), { minLength: 1 }), (snapshots) => {
      const [ours, theirs] = [SnapshotState, oracle.SnapshotState].map((State) => {
        const path = freshPath();
        const state = new State(path, options('new'));
        for (const [testName, received] of snapshots)
          state.match({ testName, received, isInline: false });
        state.save();
        return readFileSync(path, 'utf8');
      });
      expect(ours).toBe(theirs);
    }),
    { seed: 1, numRuns: 60 },
  );
});

const fail = () => {
  throw new Error('outer', { cause: new Error('inner', { cause: 'text' }) });
};
const element = (type: string, props: object, ...children: unknown[]) => ({
  $$typeof: Symbol.for('react.test.json'),
  type,
  props,
  children,
});
const called = jest.fn((value) => value).mockName('called');
called(1);

type Case = [matcher: keyof typeof snapshotMatchers, args: unknown[], context?: object];

const inline = (...args: unknown[]): Case => ['toMatchInlineSnapshot', args];
const inFile = (...args: unknown[]): Case => ['toMatchSnapshot', args];

const cases: Record<string, Case> = {
  'no snapshot': inFile({ a: 1 }),
  'no snapshot, with a hint': inFile(1, 'hi`nt'),
  'no inline snapshot': inline('a'),
  'no test name': ['toMatchSnapshot', [1, 'hint'], { currentTestName: undefined }],
  'mock functions': inFile([jest.fn(), called]),
  numbers: inline(1, '2'),
  'an empty snapshot': inline(1, ''),
  strings: inline('one two', '"one too"'),
  'strings with quotes': inline('say "a"', '"say "b""'),
  'strings of several lines': inline('a\nb\nc', '\n  "a\n  x\n  c"\n  '),
  'a string for an object': inline('a', '\n{\n  "a": 1,\n}\n'),
  objects: inline({ a: 1, b: 3 }, '\n{\n  "a": 1,\n  "b": 2,\n}\n'),
  'a deeper object': inline({ in: { a: 1 } }, '\n{\n  "a": 1,\n}\n'),
  'a deeper string of several lines': inline({ in: ['a\n  b'] }, '\n[\n  "a\n  b",\n]\n'),
  'deeper markup': inline(
    element('p', {}, element('b', { id: 'x' }, 'text'), element('i', {})),
    '\n<b\n  id="x"\n>\n  text\n</b>\n',
  ),
  'deeper markup with text of several lines': inline(
    element('p', {}, element('b', {}, 'one\n  two')),
    '\n<b>\n  one\n  two\n</b>\n',
  ),
  'an error': inline(new Error('a'), '[Error: b]'),
  properties: inFile(
    { id: 1, list: ['ab', { n: 2 }, 3], at: new Date(0), more: { a: 1, b: 2 } },
    {
      id: expect.any(Number),
      list: [expect.stringMatching('a'), { n: expect.anything() }, expect.any(Number)],
      at: new Date(0),
      more: { a: 1 },
    },
    'hint',
  ),
  'properties and a snapshot': inline({ a: 1 }, { a: expect.any(Number) }, '{}'),
  'wrong properties': inFile(
    { a: 'x"', b: { c: 1, d: 2 }, e: 3, f: 1 },
    { a: 1, b: { c: 2 }, f: expect.any(Number) },
    'hint',
  ),
  'missing properties': inline({ a: 1 }, { b: 1 }, '{}'),
  'properties of an error': inFile(new Error('a'), { name: 'TypeError' }),
  'properties of a primitive': inFile(1, { a: 1 }),
  'properties that are null': inFile({}, null),
  'properties that are a string': inFile({}, 'a', 'hint'),
  'properties that are undefined': inFile({}, undefined, 'hint'),
  'an undefined hint': inFile({}, undefined),
  'an undefined snapshot': inline({}, undefined),
  'inline properties that are a number': inline({}, 1, 'a'),
  'a snapshot that is no string': inline({}, {}, 1),
  negation: ['toMatchSnapshot', [1, 'hint'], { isNot: true }],
  'no state': ['toMatchSnapshot', [1], { snapshotState: undefined }],
  'a thrown error': ['toThrowErrorMatchingSnapshot', [fail, 'hint']],
  'a rejection': [
    'toThrowErrorMatchingInlineSnapshot',
    [new Error('a'), '"b"', true],
    { promise: 'rejects' },
  ],
  'a thrown object': [
    'toThrowErrorMatchingSnapshot',
    [{ cause: { message: 'a' } }, undefined, true],
  ],
  'a hint after null': inFile({}, null, 'hint'),
  'a string for a number': inline('a', '1'),
  'a number for a string': inline(1, '"a"'),
  'a date': inline(new Date(0), '1'),
  'a list of properties': inFile([{ a: 1, b: 2 }, 3], [{ a: expect.any(Number) }, 3]),
  'a nested matcher': inFile(
    { a: { b: 1, c: 2 }, d: [[1]] },
    { a: expect.objectContaining({ b: 1 }), d: [expect.arrayContaining([1])] },
  ),
  'properties of a list': inFile({ a: [1, 2], b: [[3]] }, { a: { length: 2 }, b: [{ 0: 3 }] }),
  'a length': inFile([1, 2], { length: 2 }),
  'properties of instances': inFile(
    {
      a: new (class A {
        b = 1;
        c = 2;
      })(),
      m: new Map([[1, 2]]),
      r: /a/,
    },
    { a: { b: 1 }, m: new Map([[1, 2]]), r: /a/ },
  ),
  'properties that an error has': inFile(Object.assign(new Error('a'), { code: 1 }), {
    message: 'a',
  }),
  'nothing thrown': ['toThrowErrorMatchingInlineSnapshot', [() => {}, '"a"']],
  'nothing to call': ['toThrowErrorMatchingSnapshot', [1, 'hint']],
  'an error snapshot that is no string': ['toThrowErrorMatchingInlineSnapshot', [fail, 1]],
};

test.each(Object.entries(cases))("the message for %s is Jest's", (_, [name, args, context]) => {
  const [ours, theirs] = [{ ...snapshotMatchers, SnapshotState }, oracle].map((library) => {
    const snapshotState = new library.SnapshotState(freshPath(), options('none'));
    const self = {
      currentTestName: 'a test',
      equals,
      utils: matcherUtils,
      snapshotState,
      ...context,
    };
    try {
      const { pass, message } = Reflect.apply(library[name], self, args);
      return `${pass}: ${stripVTControlCharacters(message())}`;
    } catch (error) {
      return `threw: ${stripVTControlCharacters((error as Error).message)}`;
    }
  });
  expect(ours).toBe(theirs);
});
