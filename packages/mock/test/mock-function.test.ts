import { runInNewContext } from 'node:vm';
import { fn, mocked, ModuleMocker } from '../src';

describe('recording', () => {
  test('keeps arguments, receivers, results and the order among mocks', () => {
    const mocker = new ModuleMocker(globalThis);
    const [double, other] = [mocker.fn((n: number) => n * 2), mocker.fn()];
    const receiver = { double };
    receiver.double(1);
    other();
    double(2);
    expect(double.mock).toStrictEqual({
      calls: [[1], [2]],
      contexts: [receiver, undefined],
      instances: [receiver, undefined],
      invocationCallOrder: [1, 3],
      results: [
        { type: 'return', value: 2 },
        { type: 'return', value: 4 },
      ],
      lastCall: [2],
    });
  });

  test('a call is incomplete while it runs, and may end by throwing undefined', () => {
    let during;
    const mock = fn(() => {
      during = { ...mock.mock.results[0] };
      throw undefined;
    });
    expect(mock).toThrow();
    expect(during).toEqual({ type: 'incomplete', value: undefined });
    expect(mock.mock.results).toEqual([{ type: 'throw', value: undefined }]);
  });

  test('`new` records the instance and honours a returned object', () => {
    const Plain = fn();
    const instance = new Plain();
    expect(instance).toBeInstanceOf(Plain);
    expect(Plain.mock.instances[0]).toBe(instance);
    expect(new (fn(() => ({ id: 1 })))()).toEqual({ id: 1 });
  });

  test('clearing replaces `mock` and leaves the old record intact', () => {
    const mock = fn();
    mock('a');
    const before = mock.mock;
    mock.mockClear();
    expect([before.calls, mock.mock.calls, mock.mock.lastCall]).toEqual([[['a']], [], undefined]);
  });
});

test('members work when detached or copied', () => {
  const mock = fn();
  const { mockReturnValue } = mock;
  mockReturnValue(1);
  expect(mock()).toBe(1);
  expect({ ...mock }.getMockName()).toBe('jest.fn()');
});

test('has the arity of its implementation', () => {
  expect(fn((a: number, b: number) => a + b)).toHaveLength(2);
});

test('a rejection is made per call, so an unused one is never unhandled', async () => {
  const mock = fn<() => Promise<number>>().mockRejectedValue('no').mockResolvedValueOnce(1);
  await expect(mock()).resolves.toBe(1);
  await expect(mock()).rejects.toBe('no');
});

describe('withImplementation', () => {
  test('lasts until an async callback is done', async () => {
    const mock = fn(() => 'outer');
    await mock.withImplementation(
      () => 'inner',
      async () => expect(await Promise.resolve().then(mock)).toBe('inner'),
    );
    expect(mock()).toBe('outer');
  });

  test('ends even if the callback fails', async () => {
    const mock = fn(() => 'outer');
    const fail = () => {
      throw new Error('failed');
    };
    expect(() => mock.withImplementation(() => 'inner', fail)).toThrow('failed');
    await expect(
      mock.withImplementation(
        () => 'inner',
        async () => fail(),
      ),
    ).rejects.toThrow();
    expect(mock()).toBe('outer');
  });
});

test('whenCalledWith compares by structure and takes asymmetric matchers', () => {
  const mock = fn().mockReturnValue('other');
  mock.whenCalledWith(new Set([1]), { id: expect.any(Number) }).mockReturnValue('match');
  expect(mock(new Set([1]), { id: 7 })).toBe('match');
  expect(mock(new Set([2]), { id: 7 })).toBe('other');
  expect(mock(new Set([1]), { id: '7' })).toBe('other');
});

test('what a mock hands out belongs to the given realm', () => {
  const realm = runInNewContext('globalThis') as typeof globalThis;
  const Mock = new ModuleMocker(realm).fn<(n: number) => Promise<number>>().mockResolvedValue(1);
  const promise = Mock(1);
  const { calls, results } = Mock.mock;
  const classes = [Mock, promise, Mock.mock, calls, calls[0], results[0]].map(
    (value) => Object.getPrototypeOf(value).constructor,
  );
  const expected = ['Function', 'Promise', 'Object', 'Array', 'Array', 'Object'] as const;
  expected.forEach((name, index) => expect(classes[index]).toBe(realm[name]));
  expect(Object.getPrototypeOf(Mock.prototype)).toBe(realm.Object.prototype);
});

test('clearMocksOnScope clears mocks of any mocker and runs no getter', () => {
  const scope = {
    mock: fn(),
    get lazy() {
      throw new Error('read');
    },
  };
  scope.mock();
  new ModuleMocker(globalThis).clearMocksOnScope(scope);
  expect(scope.mock.mock.calls).toEqual([]);
});

test('mocked returns its argument', () => {
  expect(mocked(Math)).toBe(Math);
});
