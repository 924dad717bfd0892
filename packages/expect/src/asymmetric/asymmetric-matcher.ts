import type { Difference } from '@quipt/expect-utils';
import { Scope } from '../assertion/scope';
import type { MatcherContext } from '../types/context';

/** A difference, with what a matcher has to say about it. */
export interface Finding extends Difference {
  reason?: string;
  /** Whether it tells more than a diff of the two values can. */
  isNews?: boolean;
}

/** The key of the method by which a matcher says why it refused a value. Paths start at that value. */
export const EXPLAIN = Symbol('explain');

/** The base of matchers that stand for a value inside an expected one. */
export abstract class AsymmetricMatcher<T> {
  /** How pretty-format knows a matcher. */
  $$typeof = Symbol.for('jest.asymmetricMatcher');
  // Private, so that matchers still compare and print by their sample alone.
  readonly #scope: Scope | undefined;

  constructor(
    protected sample: T,
    protected inverse = false,
    scope?: Scope,
  ) {
    this.#scope = scope;
  }

  /** The state and testers of the `expect` that made this matcher. */
  protected get scope(): Scope {
    return this.#scope ?? new Scope({});
  }

  /** What a custom matcher has as `this`. */
  protected getMatcherContext(): MatcherContext {
    return this.scope.createContext(this.inverse);
  }

  /** Whether the value is one that this matcher stands for. */
  abstract asymmetricMatch(other: unknown): boolean;
  /** The matcher's name. */
  abstract toString(): string;
  /** The type of the values that it matches. */
  getExpectedType?(): string;
  /** How it is printed. */
  toAsymmetricMatcher?(): string;
  [EXPLAIN]?(other: unknown): Finding[];
}
