import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { inject, provide } from '../src';
import { collectProvided, createInject } from '../src/internal';

const packed = (value: unknown) => collectProvided(() => provide('key', value));
const copyOf = async (value: unknown, global: object = globalThis) =>
  createInject(await packed(value), global)('key') as any;

test('any value arrives as structuredClone would copy it', async () => {
  const kinds = ['BigInt', 'BoxedValues', 'Date', 'Map', 'Set', 'SparseArray', 'TypedArray'];
  const anything = fc.anything(Object.fromEntries(kinds.map((kind) => [`with${kind}`, true])));
  const arrives = async (value: unknown) =>
    isDeepStrictEqual(structuredClone(await copyOf(value)), structuredClone(value));
  await fc.assert(fc.asyncProperty(anything, arrives), { seed: 1, numRuns: 150 });
});

test('shared and circular references, errors and odd keys survive', async () => {
  const error = new RangeError('too far', { cause: /a/gi });
  const value = { error, map: new Map(), odd: JSON.parse('{"__proto__": 1}') };
  value.map.set(value, error);
  const copy = await copyOf(value);
  expect(copy.map.get(copy)).toBe(copy.error);
  expect(copy.error).toBeInstanceOf(RangeError);
  expect([copy.error.message, copy.error.cause]).toEqual(['too far', /a/gi]);
  expect(Object.keys(copy.odd)).toEqual(['__proto__']);
});

test("a copy is made of the test file's own classes", async () => {
  const global = runInNewContext('globalThis');
  const copy = await copyOf([new Map(), new Uint8Array(1), {}], global);
  const classes = [copy, ...copy].map((each) => each.constructor);
  expect(classes.every((each) => each === global[each.name])).toBe(true);
});

test('equal Buffers give equal text, wherever they lie in their pool', async () => {
  expect(await packed(Buffer.from('a'))).toEqual(await packed(Buffer.from('a')));
});

test('a value is copied when it is provided, and a file keeps one copy', async () => {
  const list = [1];
  const values = await collectProvided(() => (provide('list', list), list.push(2)));
  const own = createInject(values, globalThis);
  expect(own('list')).toEqual([1]);
  expect(own('list')).toBe(own('list'));
  expect(own('toString')).toBeUndefined();
});

test('misuse is named', async () => {
  await expect(packed({ close() {} })).rejects.toThrow(/provide\("key"\) cannot be copied/);
  await expect(packed(new SharedArrayBuffer(1))).rejects.toThrow('cannot leave its process');
  expect(() => provide('key', 1)).toThrow('only while Quipt runs a globalSetup');
  expect(() => inject('key')).toThrow('only in a test file');
});
