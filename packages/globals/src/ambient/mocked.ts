/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-explicit-any --
   Tests that were written against @types/jest count on its names, and on how little it checks. */
import type { MockFunction, Spy } from './mock-functions';

type AnyFunction = (...args: any[]) => any;
type AnyClass = abstract new (...args: any[]) => any;
type KeysHolding<T, Value> = keyof { [Key in keyof T as T[Key] extends Value ? Key : never]: 0 };

/** Values that an automock empties or leaves alone, so that a plain one may take their place. */
type Data =
  Date | RegExp | ReadonlyMap<any, any> | ReadonlySet<any> | PromiseLike<any> | readonly any[];

type Members<T> = { [Key in keyof T]: Member<T[Key]> };

// The first test keeps `any` as it is.
type Member<T> = 0 extends 1 & T
  ? T
  : [T] extends [Data]
    ? T
    : [T] extends [AnyFunction]
      ? jest.MockedFunction<T>
      : [T] extends [AnyClass]
        ? jest.MockedClass<T>
        : [T] extends [object]
          ? Members<T> & T
          : T;

/** What `jest.mocked` gives: as {@link Members}, but each function may also be used as a `jest.Mock`. */
export type Automocked<T> = T extends Data
  ? T
  : T extends AnyClass
    ? jest.MockedClass<T>
    : T extends AnyFunction
      ? T &
          MockFunction<ReturnType<T>, Parameters<T>, any> & { [Key in keyof T]: Automocked<T[Key]> }
      : T extends object
        ? { [Key in keyof T]: Automocked<T[Key]> } & T
        : T;

declare global {
  namespace jest {
    type Mocked<T> = Members<T> & T & MocksOfItself<T>;
    type MockedObject<T> = Mocked<T>;
    type MockedObjectDeep<T> = Automocked<T>;
    type MockedFunction<T extends AnyFunction> = Spy<ReturnType<T>, Parameters<T>, any> &
      T &
      Members<T>;
    type MockedFn<T extends AnyFunction> = Automocked<T>;
    type MockedFunctionDeep<T extends AnyFunction> = Automocked<T>;
    type MockedClass<T extends AnyClass> = Spy<InstanceType<T>, ConstructorParameters<T>, any> &
      Members<T> &
      T;
    type MaybeMocked<T> = Automocked<T>;
    type MaybeMockedDeep<T> = Automocked<T>;

    type SpiedClass<T extends AnyClass> = SpyInstance<InstanceType<T>, ConstructorParameters<T>>;
    type SpiedFunction<T extends AnyFunction> = SpyInstance<ReturnType<T>, Parameters<T>>;
    type SpiedGetter<T> = SpyInstance<T, []>;
    type SpiedSetter<T> = SpyInstance<void, [T]>;
    type Spied<T extends AnyClass | AnyFunction> = T extends AnyClass
      ? SpiedClass<T>
      : T extends AnyFunction
        ? SpiedFunction<T>
        : never;

    type Func = AnyFunction;
    type MockableFunction = AnyFunction;
    type EmptyFunction = () => void;
    type Constructor = new (...args: any[]) => any;
    type Constructable = Constructor;
    type ArgsType<T> = T extends (...args: infer Args) => any ? Args : never;
    type ArgumentsOf<T> = ArgsType<T>;
    type ConstructorArgsType<T> = T extends new (...args: infer Args) => any ? Args : never;
    type FunctionPropertyNames<T> = KeysHolding<T, AnyFunction>;
    type ConstructorPropertyNames<T> = KeysHolding<T, Constructor>;
    type NonFunctionPropertyNames<T> = Exclude<keyof T, FunctionPropertyNames<T>>;
  }
}

type MocksOfItself<T> = 0 extends 1 & T
  ? unknown
  : [T] extends [AnyClass | AnyFunction]
    ? Member<T>
    : unknown;
