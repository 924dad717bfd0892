/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-empty-object-type --
   Tests that were written against @types/jest count on its names, and on how little it checks. */
import type { Jest } from '../index';
import type { Automocked } from './mocked';

type Spyable<T> =
  jest.FunctionPropertyNames<Required<T>> | jest.ConstructorPropertyNames<Required<T>>;

type SpyOn<Value> = 0 extends 1 & Value
  ? jest.SpyInstance
  : Value extends jest.Constructor | jest.Func
    ? jest.Spied<Value>
    : never;

interface LooseMethods {
  /** Makes a function that records its calls. */
  fn(): jest.Mock;
  fn<Result, Args extends any[], This = any>(
    implementation?: (this: This, ...args: Args) => Result,
  ): jest.Mock<Result, Args, This>;
  fn<Signature extends jest.Func>(implementation?: Signature): jest.Mock<Signature>;
  /** Replaces a method or an accessor with a mock that calls it until told otherwise. */
  spyOn<
    T extends {},
    Key extends keyof T,
    Access extends 'get' | 'set' = 'get' | 'set',
    Value = Required<T>[Key],
  >(
    object: T,
    key: Key,
    access: Access,
  ): Access extends 'set' ? jest.SpiedSetter<Value> : jest.SpiedGetter<Value>;
  spyOn<T extends {}, Key extends Spyable<T>, Value = Required<T>[Key & keyof T]>(
    object: T,
    key: Key,
  ): SpyOn<Value>;
  /** Returns its argument, typed as mocked. */
  mocked<T>(source: T, options?: { shallow: boolean }): Automocked<T>;
  isMockFunction(value: unknown): value is jest.Mock;
  /** Loads the real module, mocked or not. */
  requireActual<T = any>(specifier: string): T;
  /** Loads the module's mock, mocked or not. */
  requireMock<T = any>(specifier: string): T;
  /** Builds an automock from the real module. */
  createMockFromModule<T>(specifier: string): Automocked<T>;
  /** Replaces a module with the given exports. */
  setMock<T>(specifier: string, exports: T): Jest;
}

/** The global `jest`. */
export interface AmbientJest extends Omit<Jest, keyof LooseMethods>, LooseMethods {}
