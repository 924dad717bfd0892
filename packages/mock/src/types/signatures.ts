/* eslint-disable @typescript-eslint/no-explicit-any --
   Parameters are contravariant, so only `any` can constrain a type to "some function". */

/** The constraint that every function meets. */
export type FunctionLike = (...args: any) => any;
/** The constraint that every class meets. */
export type ClassLike = new (...args: any) => any;
/** A function about which nothing is known. */
export type UnknownFunction = (...args: unknown[]) => unknown;
/** A class about which nothing is known. */
export type UnknownClass = new (...args: unknown[]) => unknown;

type KeysHolding<T, Value> = keyof {
  [K in keyof T as Required<T>[K] extends Value ? K : never]: unknown;
};

/** The keys of `T` that hold a class. */
export type ConstructorLikeKeys<T> = KeysHolding<T, ClassLike>;
/** The keys of `T` that hold a function. */
export type MethodLikeKeys<T> = KeysHolding<T, FunctionLike>;
/** The keys of `T` that hold neither a class nor a function. */
export type PropertyLikeKeys<T> = Exclude<keyof T, ConstructorLikeKeys<T> | MethodLikeKeys<T>>;

/**
 * Each overload of `T` as a member of a union. TypeScript infers from the last overload only, but
 * intersecting with the ones already seen moves the next one into that place.
 */
type Overloads<T, Seen = unknown> = T extends (...args: infer Args) => infer Result
  ? Seen extends T
    ? never
    : Overloads<Seen & T, Seen & ((...args: Args) => Result)> | ((...args: Args) => Result)
  : never;

type Signatures<T> = Exclude<Overloads<(() => never) & T, Pick<T, keyof T>>, () => never>;

type Promised<T extends FunctionLike> = Extract<
  ReturnType<T> | ReturnType<Extract<Signatures<T>, FunctionLike>>,
  PromiseLike<unknown>
>;

type Fulfilment<T> = T extends PromiseLike<infer Value> ? Value : never;

/** What the promises returned by `T` resolve to; `never` if it returns none. */
export type ResolvedValue<T extends FunctionLike> = Fulfilment<Promised<T>>;

/** Anything, provided that `T` can return a promise. */
export type RejectedValue<T extends FunctionLike> = [Promised<T>] extends [never] ? never : unknown;

interface AsymmetricMatcher {
  asymmetricMatch(other: unknown): boolean;
}

type Pattern<T> =
  | AsymmetricMatcher
  | (T extends FunctionLike ? T : T extends object ? T | { [K in keyof T]: Pattern<T[K]> } : T);

type Patterns<T> = T extends (...args: infer Args) => unknown
  ? { [K in keyof Args]: Pattern<Args[K]> }
  : never;

/** The arguments of any overload of `T`, where an asymmetric matcher may stand for any part. */
export type ArgumentPatterns<T extends FunctionLike> = Extract<
  Patterns<T | Signatures<T>>,
  readonly unknown[]
>;
