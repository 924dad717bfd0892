import { createContext } from '../assertion/context';
import { Scope } from '../assertion/scope';
import type { MatcherContext } from '../types/context';

/** The base of matchers that stand for a value inside an expected one. */
export abstract class AsymmetricMatcher<T> {
  /** How pretty-format knows a matcher. */
  $$typeof = Symbol.for('jest.asymmetricMatcher');

  constructor(
    protected sample: T,
    protected inverse = false,
  ) {}

  /** What a custom matcher has as `this`. It belongs to no `expect`, so it has no custom testers. */
  protected getMatcherContext(): MatcherContext {
    return createContext(new Scope({}), this.inverse);
  }

  /** Whether the value is one that this matcher stands for. */
  abstract asymmetricMatch(other: unknown): boolean;
  /** The matcher's name. */
  abstract toString(): string;
  /** The type of the values that it matches. */
  getExpectedType?(): string;
  /** How it is printed. */
  toAsymmetricMatcher?(): string;
}
