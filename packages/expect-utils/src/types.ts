/** Deep equality. With `strictCheck`, a property that holds `undefined` differs from none. */
export type EqualsFunction = (
  a: unknown,
  b: unknown,
  customTesters?: readonly Tester[],
  strictCheck?: boolean,
) => boolean;

/** The `this` of a tester. */
export interface TesterContext {
  equals: EqualsFunction;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- testers declare their own operands
type Operand = any;

/** Decides whether two values are equal, or returns `undefined` to leave that to others. */
export type Tester = (
  this: TesterContext,
  a: Operand,
  b: Operand,
  customTesters: Tester[],
) => boolean | undefined;

/** A value that decides for itself what it is equal to. */
export interface AsymmetricMatcher {
  asymmetricMatch(other: unknown): boolean;
  toString(): string;
  getExpectedType?(): string;
  toAsymmetricMatcher?(): string;
}

/**
 * A step from a value to one inside it: a property key, an index, the key of a Map entry, or
 * the question whether a Set has a member.
 */
export type PathStep = PropertyKey | { mapKey: unknown } | { setMember: unknown };

/** One place at which two values differ. */
export interface Difference {
  path: PathStep[];
  received: unknown;
  expected: unknown;
  /** The side that has nothing at this path, as opposed to holding `undefined`. */
  absent?: 'received' | 'expected';
}

type Matching<T> = AsymmetricMatcher | (T extends object ? { [K in keyof T]: Matching<T[K]> } : T);

type MatchingEach<P extends unknown[]> = unknown[] extends P
  ? never
  : { [K in keyof P]: Matching<P[K]> };

/** The compiler has no list of a function's overloads, so we ask for its last ten. Spare ones are `unknown[]`. */
type Overloads<F> = F extends {
  (...args: infer P0): unknown;
  (...args: infer P1): unknown;
  (...args: infer P2): unknown;
  (...args: infer P3): unknown;
  (...args: infer P4): unknown;
  (...args: infer P5): unknown;
  (...args: infer P6): unknown;
  (...args: infer P7): unknown;
  (...args: infer P8): unknown;
  (...args: infer P9): unknown;
}
  ? | MatchingEach<P0>
    | MatchingEach<P1>
    | MatchingEach<P2>
    | MatchingEach<P3>
    | MatchingEach<P4>
    | MatchingEach<P5>
    | MatchingEach<P6>
    | MatchingEach<P7>
    | MatchingEach<P8>
    | MatchingEach<P9>
  : never;

/** The arguments of any overload of `F`, with an asymmetric matcher allowed at every depth. */
export type FunctionParameters<F> = [Overloads<F>] extends [never] ? unknown[] : Overloads<F>;
