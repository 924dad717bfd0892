import { generateMock } from './automock/generate';
import { readMetadata, type MockMetadata } from './automock/metadata';
import { createMock, isMock } from './function/create-mock';
import { Realm } from './realm';
import { Registry } from './registry';
import { Replacements } from './spy/replacements';
import { spyOnAccessor, spyOnMethod, type AccessType } from './spy/spy-on';
import { checkTarget } from './spy/target';
import type { Mock, MockInstance, Replaced } from './types/mock';
import type { Mocked, MockedShallow, Spied, SpiedGetter, SpiedSetter } from './types/mocked';
import type {
  ClassLike,
  ConstructorLikeKeys,
  FunctionLike,
  MethodLikeKeys,
  PropertyLikeKeys,
  UnknownFunction,
} from './types/signatures';

/** Makes mocks that belong to one global, and clears, resets or restores them together. */
export class ModuleMocker {
  readonly #registry: Registry;
  #replacements: Replacements | undefined;

  constructor(global: typeof globalThis) {
    this.#registry = new Registry(new Realm(global));
  }

  /** Makes a function that records its calls and, if given one, runs `implementation`. */
  fn<T extends FunctionLike = UnknownFunction>(implementation?: T): Mock<T> {
    const mock = createMock(this.#registry, { length: implementation?.length });
    if (implementation) mock.mockImplementation(implementation);
    return mock as unknown as Mock<T>;
  }

  /** Replaces a getter or a setter with a mock that calls it until told otherwise. */
  spyOn<
    T extends object,
    K extends PropertyLikeKeys<T>,
    V extends Required<T>[K],
    A extends AccessType,
  >(object: T, key: K, accessType: A): A extends 'get' ? SpiedGetter<V> : SpiedSetter<V>;
  /** Replaces a method with a mock that calls it until told otherwise. */
  spyOn<
    T extends object,
    K extends ConstructorLikeKeys<T> | MethodLikeKeys<T>,
    V extends Required<T>[K],
  >(object: T, key: K): V extends ClassLike | FunctionLike ? Spied<V> : never;
  spyOn(object: object, key: PropertyKey, accessType?: AccessType): unknown {
    const target = checkTarget('spyOn', object, key);
    return accessType
      ? spyOnAccessor(this.#registry, target, key, accessType)
      : spyOnMethod(this.#registry, target, key);
  }

  /** Gives an existing data property another value, until it is restored. */
  replaceProperty<T extends object, K extends keyof T>(
    object: T,
    key: K,
    value: T[K],
  ): Replaced<T[K]> {
    this.#replacements ??= new Replacements(this.#registry);
    return this.#replacements.replace(checkTarget('replaceProperty', object, key), key, value);
  }

  /** Returns `source`, typed as if every function in it were a mock. */
  mocked<T extends object>(source: T, options?: { shallow: false }): Mocked<T>;
  /** Returns `source`, typed as if it and its direct members were mocks. */
  mocked<T extends object>(source: T, options: { shallow: true }): MockedShallow<T>;
  mocked(source: object): unknown {
    return source;
  }

  /** Tells whether a value is a mock function, whichever mocker made it. */
  isMockFunction<T extends FunctionLike = UnknownFunction>(
    value: MockInstance<T>,
  ): value is MockInstance<T>;
  isMockFunction<Args extends unknown[], Result>(
    value: (...args: Args) => Result,
  ): value is Mock<(...args: Args) => Result>;
  isMockFunction(value: unknown): value is Mock;
  isMockFunction(value: unknown): boolean {
    return isMock(value);
  }

  /** Describes a value for {@link generateFromMetadata}; null if it cannot be mocked. */
  getMetadata<T = unknown>(value: T): MockMetadata<T> | null {
    return readMetadata(this.#registry.realm, value, new Map()) as MockMetadata<T> | null;
  }

  /** Builds a value of the described shape, with empty mocks for functions and empty arrays. */
  generateFromMetadata<T>(metadata: MockMetadata<T>): Mocked<T> {
    return generateMock(this.#registry, metadata) as Mocked<T>;
  }

  /** Makes every mock forget its calls. */
  clearAllMocks(): void {
    this.#registry.clearings++;
  }

  /** Clears the mocks that are direct members of `scope`, whichever mocker made them. */
  clearMocksOnScope(scope: object): void {
    for (const key of Object.keys(scope)) {
      // Reading the descriptor leaves lazy globals unloaded.
      const value: unknown = Object.getOwnPropertyDescriptor(scope, key)?.value;
      if (typeof value === 'function' && isMock(value)) value.mockClear?.();
    }
  }

  /** Makes every mock forget its calls, its name and its implementations. */
  resetAllMocks(): void {
    this.#registry.clearings++;
    this.#registry.resets++;
  }

  /** Puts back everything that `spyOn` and `replaceProperty` changed. */
  restoreAllMocks(): void {
    this.#registry.restoreAll();
  }
}
