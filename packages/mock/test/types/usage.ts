// Compiled, never run: each line either type-checks or is marked as an expected error.
import type * as Jest from 'jest-mock';
import { fn, mocked, ModuleMocker, replaceProperty, spyOn } from '../../src';
import type { Mock, Mocked, Replaced, SpiedClass, SpiedGetter, SpiedSetter } from '../../src';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [never]): void;
};
declare const matcher: { asymmetricMatch(other: unknown): boolean };

// Functions
const format = fn((value: number, options?: { unit: string }) => `${value}${options?.unit}`);
typeOf(fn()).is<Mock<(...args: unknown[]) => unknown>>();
typeOf(format(1)).is<string>();
typeOf(format.mock.calls[0]![0]).is<number>();
typeOf(format.mockReturnValue('').mockName('format')).is<typeof format>();
for (const result of format.mock.results) {
  if (result.type === 'return') typeOf(result.value).is<string>();
}
// @ts-expect-error -- wrong argument
format('1');
// @ts-expect-error -- wrong result
format.mockReturnValueOnce(1);
// @ts-expect-error -- wrong parameter
format.mockImplementation((value: string) => value);
// @ts-expect-error -- it returns no promise
format.mockResolvedValue('');
// @ts-expect-error -- it returns no promise
format.mockRejectedValue(new Error());

typeOf(format.withImplementation(String, async () => {})).is<Promise<void>>();
typeOf(format.withImplementation(String, () => {})).is<void>();

format.whenCalledWith(matcher, { unit: matcher }).mockReturnValue('');
fn().whenCalledWith(1, 'any', matcher);
fn(() => 1).whenCalledWith();
// @ts-expect-error -- wrong argument
format.whenCalledWith('1');
// @ts-expect-error -- too many arguments
fn(() => 1).whenCalledWith(1);

// Promises, also where only one overload returns them
declare function read(path: string): Promise<number>;
declare function read(path: string, callback: () => void): void;
fn(read).mockResolvedValue(1).mockRejectedValueOnce('anything').whenCalledWith('path');
fn<() => Promise<void>>().mockResolvedValue();
fn<() => Promise<string> | string>().mockResolvedValue('');

fn<(...args: any[]) => any>().mockResolvedValue(1).mockRejectedValue(1).whenCalledWith(1, 2);
// @ts-expect-error -- wrong value
fn(read).mockResolvedValue('1');

// Spies
class Store {
  static open(): Store {
    return new Store('');
  }
  size = 0;
  nested = { load: (id: number) => id };
  optional?: () => string;
  constructor(readonly name: string) {}
  get<T>(_key: string, fallback: T): T {
    return fallback;
  }
  save(): Promise<boolean> {
    return Promise.resolve(true);
  }
}
const store = Store.open();
spyOn(store, 'save').mockResolvedValue(false);
spyOn(store, 'optional').mockReturnValue('');
typeOf(spyOn(store, 'size', 'get')).is<SpiedGetter<number>>();
typeOf(spyOn(store, 'size', 'set')).is<SpiedSetter<number>>();
typeOf(spyOn({ Store }, 'Store')).is<SpiedClass<typeof Store>>();
typeOf(replaceProperty(store, 'size', 1)).is<Replaced<number>>();
export const disposable: Disposable = spyOn(store, 'save');
// @ts-expect-error -- not a method
spyOn(store, 'size');
// @ts-expect-error -- not an accessor
spyOn(store, 'save', 'get');
// @ts-expect-error -- wrong value
replaceProperty(store, 'size', '1');

// Mocked<T>
mocked(store).nested.load.mockReturnValue(1);
mocked(store).get.mockReturnValue('generic');
mocked(Store).open.mockReturnValue(store);
mocked(Store).mock.instances[0]!.save.mockResolvedValue(true);
mocked(Store).prototype.save.mockClear();
mocked(store, { shallow: true }).save.mockClear();
export const stillAStore: Store = mocked(store);
typeOf(0 as Mocked<number>).is<number>();
// @ts-expect-error -- shallow stops at direct members
mocked(store, { shallow: true }).nested.load.mockClear();

declare const unknownValue: unknown;
if (new ModuleMocker(globalThis).isMockFunction(unknownValue)) unknownValue.mockClear();

// Helpers typed for Jest's mocks take ours, and the other way round.
type Parse = (text: string) => Promise<number>;
export const asJest: Jest.Mock<Parse> = fn<Parse>();
export const fromJest: Mock<Parse> = asJest;
export const asJestObject: Jest.Mocked<{ parse: Parse }> = mocked({ parse: fromJest as Parse });
