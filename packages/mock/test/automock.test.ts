import { ModuleMocker as JestMocker } from 'jest-mock';
import { ModuleMocker, type Mock } from '../src';

const mocker = new ModuleMocker(globalThis);
const automock = <T>(value: T) => mocker.generateFromMetadata(mocker.getMetadata(value)!);

class Animal {
  static create() {
    return new this();
  }
  speak() {
    return 'noise';
  }
}
class Dog extends Animal {
  async fetch() {}
  get age(): number {
    throw new Error('A getter was run.');
  }
}

test('describes values as Jest does', () => {
  const cyclic: Record<string, unknown> = { list: [1], pattern: /a/g, map: new Map([[1, 2]]) };
  Object.assign(cyclic, { self: cyclic, Dog, dog: new Dog(), date: new Date(0), none: null });
  Object.assign(cyclic, { text: 'a', missing: undefined, *generate() {}, bound: Dog.bind(null) });
  expect(mocker.getMetadata(cyclic)).toEqual(new JestMocker(globalThis).getMetadata(cyclic));
});

test('keeps constants, empties arrays and silences functions', () => {
  const mock = automock({ count: 1, list: [1, 2], nested: { run: () => 'real' } });
  expect([mock.count, mock.list, mock.nested.run()]).toEqual([1, [], undefined]);
  expect(mock.nested.run.mock.calls).toEqual([[]]);
});

test('mocks a class with its inherited and static methods', () => {
  const MockDog = automock(Dog);
  const dog = new MockDog();
  expect([MockDog.name, MockDog.create(), dog.speak(), dog.constructor]).toEqual([
    'Dog',
    undefined,
    undefined,
    MockDog,
  ]);
});

test('each instance records its own calls and falls back to the prototype', () => {
  const MockDog = automock(Dog);
  const [rex, fido] = [new MockDog(), new MockDog()].map((dog) => mocker.mocked(dog));
  MockDog.prototype.speak.mockReturnValue('woof');
  fido!.speak.mockReturnValueOnce('yip');
  expect([rex!.speak(), fido!.speak(), fido!.speak()]).toEqual(['woof', 'yip', 'woof']);
  const counts = [rex!, fido!, MockDog.prototype].map(({ speak }) => speak.mock.calls.length);
  expect(counts).toEqual([1, 2, 2]);
});

test('reads the getters of a compiled module', () => {
  const mock = automock({
    __esModule: true,
    get run() {
      return () => 'real';
    },
  });
  expect(mocker.isMockFunction(mock.run)).toBe(true);
});

test('a mock keeps its implementation and its methods', () => {
  const mock = automock(mocker.fn(() => 'kept'));
  expect([mock(), mock.getMockName()]).toEqual(['kept', 'jest.fn()']);
});

test('builds from metadata written by hand, with forward references', () => {
  const mock = mocker.generateFromMetadata<{ early: unknown; self: unknown; late: Mock }>({
    type: 'object',
    refID: 1,
    members: { early: { ref: 2 }, self: { ref: 1 }, late: { type: 'function', refID: 2 } },
  });
  expect(mock.self).toBe(mock);
  expect(mock.early).toBe(mock.late);
  expect(() => mocker.generateFromMetadata({})).toThrow('Unrecognized type undefined type');
});

test.each(['plain', 'a b', 'a_b.c-d', '1st', 'default', 'bound bound run', 'café', ''])(
  'names a function called %j as Jest does',
  (name) => {
    const [ours, theirs] = [mocker, new JestMocker(globalThis) as unknown as ModuleMocker].map(
      (each) => each.generateFromMetadata<Mock>({ type: 'function', name }).name,
    );
    expect(ours).toBe(theirs);
  },
);
