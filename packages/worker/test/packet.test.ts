import { deserialize, serialize } from 'node:v8';
import { pack, unpack } from '../src/wire/packet';

const cross = <Value>(value: Value) => unpack(deserialize(serialize(pack(value)))) as Value;

test('a value without errors is sent as it is', () => {
  const value = { list: [new Map([[1, 2]])] };
  expect(pack(value)[0]).toBe(value);
});

test('a value too deep to read is refused before it is sent', () => {
  const deep = Array.from({ length: 100_000 }).reduce((inner) => ({ inner }), {});
  expect(() => pack(deep)).toThrow('call stack');
});

test('errors keep their identity, wherever they are', () => {
  const error = Object.assign(new RangeError('deep'), { code: 'E_DEEP' });
  error.cause = error;
  const copy = cross({ list: [error], map: new Map([[error, new Set([error])]]) });
  const [first] = copy.list;
  expect(first).toBeInstanceOf(RangeError);
  expect(first).toMatchObject({ message: 'deep', code: 'E_DEEP', stack: error.stack });
  expect(first.cause).toBe(first);
  expect(copy.map.get(first)?.has(first)).toBe(true);
});

test('a subclass keeps its name, and what was hidden stays hidden', () => {
  class BatchError extends AggregateError {
    override get name() {
      return 'BatchError';
    }
  }
  const copy = cross(new BatchError([new TypeError('one')], 'many', { cause: 1n }));
  expect(copy).toBeInstanceOf(AggregateError);
  expect([copy.name, copy.cause, String(copy.errors[0])]).toEqual([
    'BatchError',
    1n,
    'TypeError: one',
  ]);
  expect(Object.keys(copy)).toEqual([]);
});

test('a DOMException keeps its name and code', () => {
  const copy = cross(new DOMException('too late', 'AbortError'));
  expect(copy).toMatchObject({ name: 'AbortError', message: 'too late', code: 20 });
});
