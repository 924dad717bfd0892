import { runInNewContext } from 'node:vm';
import { ModuleMocker as JestMocker } from 'jest-mock';
import { ModuleMocker, replaceProperty, spyOn } from '../src';

class Counter {
  count = 0;
  add(step: number) {
    return (this.count += step);
  }
  get double() {
    return this.count * 2;
  }
  set double(value) {
    this.count = value / 2;
  }
}

describe('spyOn', () => {
  test('calls through, and uncovers an inherited method when restored', () => {
    const counter = new Counter();
    const spy = spyOn(counter, 'add');
    expect(counter.add(2)).toBe(2);
    expect(spyOn(counter, 'add')).toBe(spy);
    expect(spy.mock.calls).toEqual([[2]]);
    spy.mockRestore();
    expect(Object.keys(counter)).toEqual(['count']);
  });

  test('is restored at the end of a `using` block', () => {
    const counter = new Counter();
    {
      using spy = spyOn(counter, 'add');
      spy.mockReturnValue(-1);
      expect(counter.add(1)).toBe(-1);
    }
    expect(counter.add(1)).toBe(1);
  });

  test('spies on a getter and a setter independently', () => {
    const counter = new Counter();
    const get = spyOn(counter, 'double', 'get').mockReturnValue(100);
    const set = spyOn(counter, 'double', 'set');
    expect(counter.double).toBe(100);
    get.mockRestore();
    counter.double = 8;
    expect([counter.double, set.mock.calls]).toEqual([8, [[8]]]);
  });

  test('uncovers an inherited getter when restored', () => {
    const counter = new Counter();
    spyOn(counter, 'double', 'get').mockRestore();
    expect(Object.getOwnPropertyNames(counter)).toEqual(['count']);
  });

  test('reaches a function that a compiled module exports through a getter', () => {
    const original = () => 'real';
    const exports = {
      get run() {
        return original;
      },
    };
    const spy = spyOn(exports, 'run').mockReturnValue('fake');
    expect(exports.run()).toBe('fake');
    spy.mockRestore();
    expect(exports.run).toBe(original);
  });

  test('can watch the built-ins that recording a call might use', () => {
    const realm = runInNewContext('globalThis') as typeof globalThis;
    const push = new ModuleMocker(realm).spyOn(realm.Array.prototype, 'push');
    new realm.Array().push(1);
    expect(push.mock.calls).toHaveLength(1);
  });

  test('an old spy does not undo its successor', () => {
    const counter = new Counter();
    const old = spyOn(counter, 'add');
    old.mockRestore();
    const current = spyOn(counter, 'add');
    old.mockRestore();
    expect(counter.add).toBe(current);
  });
});

test('replaceProperty keeps the first original through later replacements', () => {
  const config = { level: 1 };
  replaceProperty(config, 'level', 2);
  const handle = replaceProperty(config, 'level', 3).replaceValue(4);
  expect(config.level).toBe(4);
  handle.restore();
  expect(config.level).toBe(1);
});

test('restoreAllMocks unwinds spies and replacements, and leaves other mocks alone', () => {
  const mocker = new ModuleMocker(globalThis);
  const original = () => 'real';
  const target = { run: original, level: 1 };
  const plain = mocker.fn(() => 'kept');
  mocker.spyOn(target, 'run');
  target.run = () => 'in between';
  mocker.spyOn(target, 'run');
  mocker.replaceProperty(target, 'level', 2);
  mocker.restoreAllMocks();
  expect([target, plain()]).toEqual([{ run: original, level: 1 }, 'kept']);
});

describe.each(['spyOn', 'replaceProperty'] as const)('%s refuses misuse as Jest does', (method) => {
  const accessor = (half: string) =>
    Object.defineProperty({}, 'a', { [half]: () => 1, configurable: true });
  const cases: [string, () => unknown[]][] = [
    ['a primitive', () => [1, 'a']],
    ['null', () => [null, 'a']],
    ['no key', () => [{}]],
    ['a missing key', () => [{}, Symbol('a')]],
    ['a number', () => [{ a: 1 }, 'a']],
    ['an object', () => [{ a: {} }, 'a']],
    ['a function', () => [{ a() {} }, 'a', 'get']],
    ['a getter', () => [accessor('get'), 'a', 'set']],
    ['a setter', () => [accessor('set'), 'a', 'get']],
    ['a frozen object', () => [Object.freeze(accessor('get')), 'a', 'get']],
  ];

  test.each(cases)('%s', (_, makeArguments) => {
    const [ours, theirs] = [ModuleMocker, JestMocker].map((Mocker) => {
      const mocker = new Mocker(globalThis);
      try {
        Reflect.apply(mocker[method], mocker, makeArguments());
        return 'accepted';
      } catch (error) {
        return String(error);
      }
    });
    expect(ours).toBe(theirs);
  });
});
