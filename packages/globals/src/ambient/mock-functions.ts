/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-explicit-any, @typescript-eslint/no-empty-object-type --
   Tests that were written against @types/jest count on its names, and on how little it checks. */
import type * as strict from '@quipt/mock';

/** How one call ended. */
export type CallResult<Result> =
  | { type: 'return'; value: Result }
  | { type: 'incomplete'; value: undefined }
  | { type: 'throw'; value: any };

/** What a mock has recorded. Each list has one entry per call. */
export interface Recording<Result, Args extends any[], This> {
  calls: Args[];
  contexts: This[];
  instances: Result[];
  invocationCallOrder: number[];
  lastCall?: Args;
  results: CallResult<Result>[];
}

type Fulfilment<Result> = Result extends PromiseLike<infer Value> ? Value | Result : never;
type Rejection<Result> = Result extends PromiseLike<any> ? any : never;

/** The members of a mock, typed by its result and its arguments. */
export interface Spy<Result, Args extends any[], This> extends Pick<
  strict.MockInstance,
  '_isMockFunction' | '_protoImpl' | typeof Symbol.dispose
> {
  mock: Recording<Result, Args, This>;
  getMockImplementation(): ((...args: Args) => Result) | undefined;
  getMockName(): string;
  mockName(name: string): this;
  mockClear(): this;
  mockReset(): this;
  mockRestore(): void;
  mockImplementation(fn?: (...args: Args) => Result): this;
  mockImplementationOnce(fn: (...args: Args) => Result): this;
  withImplementation(
    fn: (...args: Args) => Result,
    callback: () => Promise<unknown>,
  ): Promise<void>;
  withImplementation(fn: (...args: Args) => Result, callback: () => void): void;
  mockReturnThis(): this;
  mockReturnValue(value: Result): this;
  mockReturnValueOnce(value: Result): this;
  mockResolvedValue(value: Fulfilment<Result>): this;
  mockResolvedValueOnce(value: Fulfilment<Result>): this;
  mockRejectedValue(value: Rejection<Result>): this;
  mockRejectedValueOnce(value: Rejection<Result>): this;
  whenCalledWith(...args: any[]): MockFunction<Result, Args, This>;
}

/** A mock that can be called, with or without `new`. */
export interface MockFunction<Result, Args extends any[], This>
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- gives `name`, `call`, `bind`…
  extends Function, Spy<Result, Args, This> {
  new (...args: Args): Result;
  (this: This, ...args: Args): Result;
}

/*
 * `Mock<Result, Args>` is the spelling of @types/jest, and `Mock<Signature>` that of `@jest/globals`.
 * `Args` is `never` where it was left out, and then a function type is taken for the signature.
 */
type ResultOf<T, Args> = [Args] extends [never]
  ? 0 extends 1 & T
    ? any
    : [T] extends [(...args: any) => infer Result]
      ? Result
      : T
  : T;
type ArgsOf<T, Args extends any[]> = [Args] extends [never]
  ? 0 extends 1 & T
    ? any
    : [T] extends [(...args: infer Own) => any]
      ? Own
      : any
  : Args;

declare global {
  namespace jest {
    type Mock<T = any, Args extends any[] = never, This = any> = MockFunction<
      ResultOf<T, Args>,
      ArgsOf<T, Args>,
      This
    >;
    type MockInstance<T = any, Args extends any[] = never, This = any> = Spy<
      ResultOf<T, Args>,
      ArgsOf<T, Args>,
      This
    >;
    interface SpyInstance<Result = any, Args extends any[] = any, This = any> extends Spy<
      Result,
      Args,
      This
    > {}
    type MockContext<Result, Args extends any[], This = any> = Recording<Result, Args, This>;
    type MockResult<Result> = CallResult<Result>;
    type ResolvedValue<Result> = Fulfilment<Result>;
    type RejectedValue<Result> = Rejection<Result>;
    type Replaced<T> = strict.Replaced<T>;
    type ReplaceProperty<T> = strict.Replaced<T>;
  }
}
