import type { FunctionParameters } from '@quipt/expect-utils';

/**
 * The matchers. `R` is what they return and `T` the type of the received value. Declare your own by
 * augmenting this interface.
 */
export interface Matchers<R extends void | Promise<void>, T = unknown> {
  /** The value is `expected` itself, by `Object.is`. */
  toBe(expected: unknown): R;
  /** The number is within half of `10 ** -precision` of `expected`. The precision defaults to 2. */
  toBeCloseTo(expected: number, precision?: number): R;
  /** The value is not `undefined`. */
  toBeDefined(): R;
  /** The value counts as false in a condition. */
  toBeFalsy(): R;
  /** `received > expected`. */
  toBeGreaterThan(expected: number | bigint): R;
  /** `received >= expected`. */
  toBeGreaterThanOrEqual(expected: number | bigint): R;
  /** `received instanceof expected`, where built-in classes of all realms count as one. */
  toBeInstanceOf(expected: unknown): R;
  /** `received < expected`. */
  toBeLessThan(expected: number | bigint): R;
  /** `received <= expected`. */
  toBeLessThanOrEqual(expected: number | bigint): R;
  /** The value is `NaN`. */
  toBeNaN(): R;
  /** The value is `null`. */
  toBeNull(): R;
  /** The value counts as true in a condition. */
  toBeTruthy(): R;
  /** The value is `undefined`. */
  toBeUndefined(): R;
  /** The string has this substring, or the iterable has this very item. */
  toContain(expected: unknown): R;
  /** The iterable has an item equal to `expected`. */
  toContainEqual(expected: unknown): R;
  /** Deep equality that ignores `undefined` properties, holes and classes. */
  toEqual(expected: unknown): R;
  /** The mock was called. */
  toHaveBeenCalled(): R;
  /** The mock was called exactly this often. */
  toHaveBeenCalledTimes(expected: number): R;
  /** Some call had these arguments. */
  toHaveBeenCalledWith(...expected: FunctionParameters<T>): R;
  /** The last call had these arguments. */
  toHaveBeenLastCalledWith(...expected: FunctionParameters<T>): R;
  /** The nth call, counting from 1, had these arguments. */
  toHaveBeenNthCalledWith(nth: number, ...expected: FunctionParameters<T>): R;
  /** The last call returned this. */
  toHaveLastReturnedWith(expected?: unknown): R;
  /** The value's `length` is this. */
  toHaveLength(expected: number): R;
  /** The nth call, counting from 1, returned this. */
  toHaveNthReturnedWith(nth: number, expected?: unknown): R;
  /** The path exists and, if a value is given, leads to an equal one. */
  toHaveProperty(path: string | readonly (string | number)[], value?: unknown): R;
  /** Some call returned without throwing. */
  toHaveReturned(): R;
  /** Exactly this many calls returned without throwing. */
  toHaveReturnedTimes(expected: number): R;
  /** Some call returned this. */
  toHaveReturnedWith(expected?: unknown): R;
  /** The string matches the pattern, or has the substring. */
  toMatch(expected: string | RegExp): R;
  /** The object has at least these properties, at every depth. */
  toMatchObject(expected: object): R;
  /** Deep equality in which `undefined` properties, holes and classes count. */
  toStrictEqual(expected: unknown): R;
  /** The function throws: anything, or what a substring, pattern, class, error or matcher describes. */
  toThrow(expected?: unknown): R;

  /** @deprecated Use `toHaveBeenLastCalledWith`. */
  lastCalledWith(...expected: FunctionParameters<T>): R;
  /** @deprecated Use `toHaveLastReturnedWith`. */
  lastReturnedWith(expected?: unknown): R;
  /** @deprecated Use `toHaveBeenNthCalledWith`. */
  nthCalledWith(nth: number, ...expected: FunctionParameters<T>): R;
  /** @deprecated Use `toHaveNthReturnedWith`. */
  nthReturnedWith(nth: number, expected?: unknown): R;
  /** @deprecated Use `toHaveBeenCalled`. */
  toBeCalled(): R;
  /** @deprecated Use `toHaveBeenCalledTimes`. */
  toBeCalledTimes(expected: number): R;
  /** @deprecated Use `toHaveBeenCalledWith`. */
  toBeCalledWith(...expected: FunctionParameters<T>): R;
  /** @deprecated Use `toHaveReturned`. */
  toReturn(): R;
  /** @deprecated Use `toHaveReturnedTimes`. */
  toReturnTimes(expected: number): R;
  /** @deprecated Use `toHaveReturnedWith`. */
  toReturnWith(expected?: unknown): R;
  /** @deprecated Use `toThrow`. */
  toThrowError(expected?: unknown): R;
}
