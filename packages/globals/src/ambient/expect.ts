/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-explicit-any, @typescript-eslint/no-empty-object-type --
   Tests that were written against @types/jest count on its names, and on how little it checks. */
import type * as strict from '@quipt/expect';
import type { SnapshotSerializer } from '@quipt/snapshot';

/** Asymmetric matchers that fit wherever a value is wanted. */
interface Negatable {
  arrayContaining<Item = any>(items: readonly Item[]): any;
  arrayOf<Item = any>(item: Item): any;
  closeTo(number: number, precision?: number): any;
  objectContaining<Properties = {}>(properties: Properties): any;
  stringContaining(substring: string): any;
  stringMatching(pattern: string | RegExp): any;
}

interface OwnExpect extends Omit<strict.BaseExpect, 'extend' | 'getState' | 'setState'>, Negatable {
  <T = any>(actual: T, message?: string): jest.JestMatchers<T>;
  any(type: any): any;
  anything(): any;
  extend(matchers: jest.ExpectExtendMap): void;
  getState(): strict.MatcherState & Record<string, any>;
  setState(state: object): void;
  not: jest.InverseAsymmetricMatchers & strict.Expect['not'];
}

/** The global `expect`, with the matchers that were declared for either it or the imported one. */
export type AmbientExpect = jest.Expect & Omit<strict.AsymmetricMatchers, keyof OwnExpect>;

type Plain =
  | `toBe${'Defined' | 'Falsy' | 'NaN' | 'Null' | 'Truthy' | 'Undefined'}`
  | 'toHaveBeenCalled'
  | 'toHaveReturned';
type Ordering = `toBe${'Greater' | 'Less'}Than${'' | 'OrEqual'}`;
type Counting = 'toHaveBeenCalledTimes' | 'toHaveLength' | 'toHaveReturnedTimes';

/** The matchers that take a type argument, or arguments that the mock's type would refuse. */
interface OwnMatchers<R>
  extends
    Record<Plain, () => R>,
    Record<Ordering, (expected: number | bigint) => R>,
    Record<Counting, (expected: number) => R> {
  toBe<E = any>(expected: E): R;
  toBeCloseTo(expected: number, precision?: number): R;
  toBeInstanceOf<E = any>(expected: E): R;
  toContain<E = any>(expected: E): R;
  toContainEqual<E = any>(expected: E): R;
  toEqual<E = any>(expected: E): R;
  toStrictEqual<E = any>(expected: E): R;
  toMatch(expected: string | RegExp): R;
  toMatchObject<E extends {}>(expected: E): R;
  toHaveProperty<E = any>(path: string | readonly any[], value?: E): R;
  toThrow(expected?: unknown): R;
  toHaveBeenCalledWith<E extends any[]>(...expected: E): R;
  toHaveBeenLastCalledWith<E extends any[]>(...expected: E): R;
  toHaveBeenNthCalledWith<E extends any[]>(nth: number, ...expected: E): R;
  toBeCalledWith<E extends any[]>(...expected: E): R;
  lastCalledWith<E extends any[]>(...expected: E): R;
  nthCalledWith<E extends any[]>(nth: number, ...expected: E): R;
  toHaveReturnedWith<E = any>(expected?: E): R;
  toHaveLastReturnedWith<E = any>(expected?: E): R;
  toHaveNthReturnedWith<E = any>(nth: number, expected?: E): R;
  toMatchSnapshot(hint?: string): R;
  toMatchSnapshot<E extends object>(properties: Partial<E>, hint?: string): R;
  toMatchInlineSnapshot(snapshot?: string): R;
  toMatchInlineSnapshot<E extends object>(properties: Partial<E>, snapshot?: string): R;
  toThrowErrorMatchingSnapshot(hint?: string): R;
  toThrowErrorMatchingInlineSnapshot(snapshot?: string): R;
}

type AllMatchers<R extends void | Promise<void>, T> = jest.AndNot<
  jest.Matchers<R, T> & strict.Matchers<R, T>
>;

declare global {
  namespace jest {
    // Where libraries written for @types/jest, such as jest-dom, declare their matchers.
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- theirs have to repeat it
    interface Matchers<R, T = {}> extends OwnMatchers<R> {}
    interface Expect extends OwnExpect {}
    interface InverseAsymmetricMatchers extends Negatable {}

    type AndNot<T> = T & { not: T };
    type JestMatchers<T> = AllMatchers<void, T> &
      Record<'resolves' | 'rejects', AllMatchers<Promise<void>, T>>;

    interface CustomMatcherResult {
      pass: boolean;
      message: () => string;
    }
    type CustomMatcher = (
      this: MatcherContext,
      received: any,
      ...expected: any[]
    ) => CustomMatcherResult | Promise<CustomMatcherResult>;
    interface ExpectExtendMap {
      [name: string]: CustomMatcher;
    }
    type MatcherUtils = strict.MatcherUtils & Record<string, any>;
    type MatcherState = strict.MatcherState;
    type MatcherContext = MatcherUtils & Readonly<MatcherState>;
    interface AsymmetricMatcher {
      asymmetricMatch(other: unknown): boolean;
    }
    type EqualityTester = (a: any, b: any) => boolean | undefined;
    type SnapshotSerializerPlugin = SnapshotSerializer;
  }
}

declare module '@quipt/expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends Omit<
    jest.Matchers<R, T>,
    keyof OwnMatchers<R>
  > {}
  interface AsymmetricMatchers extends Omit<jest.Expect, keyof OwnExpect> {}
}
