/// <reference lib="esnext.disposable" preserve="true" />
import type {
  ArgumentPatterns,
  FunctionLike,
  RejectedValue,
  ResolvedValue,
  UnknownFunction,
} from './signatures';

/** How one call ended. It is `incomplete` while the call is still under way. */
export type MockResult<T extends FunctionLike = UnknownFunction> =
  | { type: 'incomplete'; value: undefined }
  | { type: 'return'; value: ReturnType<T> }
  | { type: 'throw'; value: unknown };

/** What a mock has recorded. Each list has one entry per call. */
export interface MockState<T extends FunctionLike = UnknownFunction> {
  /** The arguments. */
  calls: Parameters<T>[];
  /** The `this` values. */
  contexts: ThisParameterType<T>[];
  /** The `this` values again, which under `new` are the instances. */
  instances: ReturnType<T>[];
  /** The place among all calls to mocks of the same mocker, from 1. */
  invocationCallOrder: number[];
  results: MockResult<T>[];
  /** The arguments of the latest call. */
  lastCall?: Parameters<T>;
}

/** The members that every mock function has. `using` restores it at the end of the block. */
export interface MockInstance<T extends FunctionLike = UnknownFunction> extends Disposable {
  /** The mark by which matchers and serializers recognise a mock. */
  _isMockFunction: true;
  /** On a method of an automocked instance: the prototype's mock, to which it falls back. */
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- assignable to Jest's type
  _protoImpl: Function;
  /** The calls so far. Clearing the mock replaces this object. */
  mock: MockState<T>;
  /** The lasting implementation, if there is one. */
  getMockImplementation(): T | undefined;
  /** The name that failure messages use; `jest.fn()` by default. */
  getMockName(): string;
  /** Sets the name that failure messages use. */
  mockName(name: string): this;
  /** Forgets the recorded calls. */
  mockClear(): this;
  /** Forgets the recorded calls, the name and every implementation. */
  mockReset(): this;
  /** Resets the mock and, if it is a spy, puts the original back. */
  mockRestore(): void;
  /** Sets the lasting implementation. */
  mockImplementation(fn: T): this;
  /** Queues an implementation for one call. */
  mockImplementationOnce(fn: T): this;
  /** Uses only `fn` until the promise from `callback` settles. */
  withImplementation(fn: T, callback: () => Promise<unknown>): Promise<void>;
  /** Uses only `fn` while `callback` runs. */
  withImplementation(fn: T, callback: () => void): void;
  /** Makes calls return their `this`. */
  mockReturnThis(): this;
  /** Makes calls return `value`. */
  mockReturnValue(value: ReturnType<T>): this;
  /** Makes one call return `value`. */
  mockReturnValueOnce(value: ReturnType<T>): this;
  /** Makes calls return a promise of `value`. */
  mockResolvedValue(value: ResolvedValue<T>): this;
  /** Makes one call return a promise of `value`. */
  mockResolvedValueOnce(value: ResolvedValue<T>): this;
  /** Makes calls return a promise rejected with `value`. */
  mockRejectedValue(value: RejectedValue<T>): this;
  /** Makes one call return a promise rejected with `value`. */
  mockRejectedValueOnce(value: RejectedValue<T>): this;
  /** Gives a new mock which, once it has an implementation, answers the calls that match `args`. */
  whenCalledWith(...args: ArgumentPatterns<T>): Mock<T>;
}

/** A mock function, which can be called with or without `new`. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- gives `name`, `call`, `bind`…
export interface Mock<T extends FunctionLike = UnknownFunction> extends Function, MockInstance<T> {
  new (...args: Parameters<T>): ReturnType<T>;
  (...args: Parameters<T>): ReturnType<T>;
}

/** The handle on a property changed by `replaceProperty`. */
export interface Replaced<T = unknown> {
  /** Gives the property another value. */
  replaceValue(value: T): this;
  /** Puts the original value back. */
  restore(): void;
}
