import type { MockInstance } from './mock';
import type { ClassLike, FunctionLike, UnknownClass, UnknownFunction } from './signatures';

/** `T` with every function and class in it, at any depth, typed as a mock. */
export type Mocked<T> = T extends ClassLike
  ? MockedClass<T>
  : T extends FunctionLike
    ? MockedFunction<T>
    : T extends object
      ? MockedObject<T>
      : T;

/** An object whose members are {@link Mocked}. */
export type MockedObject<T extends object> = { [K in keyof T]: MockedMember<T[K]> } & T;

// The brackets keep a union, such as an optional method, as it is.
type MockedMember<T> = [T] extends [object] ? Mocked<T> : T;

/** A mocked function whose own members are mocked too. */
export type MockedFunction<T extends FunctionLike> = MockInstance<T> & MockedObject<T>;

/** A mocked class, with mocked static members and instances. */
export type MockedClass<T extends ClassLike> = MockedObject<T> &
  MockInstance<(...args: ConstructorParameters<T>) => Mocked<InstanceType<T>>>;

type MockedIfCallable<T> = [T] extends [ClassLike]
  ? MockedClass<T>
  : [T] extends [FunctionLike]
    ? MockInstance<T> & T
    : T;

/** Like {@link Mocked}, but for `T` itself and its direct members only. */
export type MockedShallow<T> = T extends ClassLike | FunctionLike
  ? MockedIfCallable<T>
  : T extends object
    ? { [K in keyof T]: MockedIfCallable<T[K]> } & T
    : T;

/** What `spyOn` gives for a class or a function. */
export type Spied<T extends ClassLike | FunctionLike> = T extends ClassLike
  ? SpiedClass<T>
  : T extends FunctionLike
    ? SpiedFunction<T>
    : never;

/** A spy on a class. */
export type SpiedClass<T extends ClassLike = UnknownClass> = MockInstance<
  (...args: ConstructorParameters<T>) => InstanceType<T>
>;

/** A spy on a function. */
export type SpiedFunction<T extends FunctionLike = UnknownFunction> = MockInstance<
  (...args: Parameters<T>) => ReturnType<T>
>;

/** A spy on the getter of a property of type `T`. */
export type SpiedGetter<T> = MockInstance<() => T>;

/** A spy on the setter of a property of type `T`. */
export type SpiedSetter<T> = MockInstance<(value: T) => void>;
