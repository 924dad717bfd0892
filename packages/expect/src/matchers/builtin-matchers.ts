import * as contents from './contents';
import { toBe, toEqual, toMatchObject, toStrictEqual } from './equality';
import { toBeInstanceOf } from './instances';
import * as calls from './mocks/calls';
import * as returns from './mocks/returns';
import {
  toBeCloseTo,
  toBeGreaterThan,
  toBeGreaterThanOrEqual,
  toBeLessThan,
  toBeLessThanOrEqual,
} from './numbers';
import { toHaveProperty } from './property';
import * as simple from './simple';
import { toThrow } from './throwing/to-throw';
import type { Matchers } from '../types/matchers';
import type { BuiltinMatcher } from './use';

/** Every matcher that comes with `expect`, by name. */
export const builtinMatchers: ReadonlyMap<string, BuiltinMatcher> = new Map(
  Object.entries({
    ...simple,
    ...contents,
    ...calls,
    ...returns,
    toBe,
    toBeCloseTo,
    toBeGreaterThan,
    toBeGreaterThanOrEqual,
    toBeInstanceOf,
    toBeLessThan,
    toBeLessThanOrEqual,
    toEqual,
    toHaveProperty,
    toMatchObject,
    toStrictEqual,
    toThrow,

    // The spellings that Jest 30 removed.
    lastCalledWith: calls.toHaveBeenLastCalledWith,
    lastReturnedWith: returns.toHaveLastReturnedWith,
    nthCalledWith: calls.toHaveBeenNthCalledWith,
    nthReturnedWith: returns.toHaveNthReturnedWith,
    toBeCalled: calls.toHaveBeenCalled,
    toBeCalledTimes: calls.toHaveBeenCalledTimes,
    toBeCalledWith: calls.toHaveBeenCalledWith,
    toReturn: returns.toHaveReturned,
    toReturnTimes: returns.toHaveReturnedTimes,
    toReturnWith: returns.toHaveReturnedWith,
    toThrowError: toThrow,
  } satisfies Record<keyof Matchers<void>, BuiltinMatcher>),
);
