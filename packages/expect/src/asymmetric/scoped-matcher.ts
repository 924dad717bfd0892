import type { Difference } from '@quipt/expect-utils';
import type { Scope } from '../assertion/scope';
import { AsymmetricMatcher } from './asymmetric-matcher';

/** A difference, with what a matcher has to say about it. */
export interface Finding extends Difference {
  reason?: string;
  /** Whether it tells more than a diff of the two values can. */
  isNews?: boolean;
}

/** A matcher that compares with the testers of the `expect` that made it, and can explain itself. */
export abstract class ScopedMatcher<T> extends AsymmetricMatcher<T> {
  // Private, so that matchers still compare and print by their sample alone.
  readonly #scope: Scope;

  constructor(scope: Scope, sample: T, inverse: boolean) {
    super(sample, inverse);
    this.#scope = scope;
  }

  protected get scope(): Scope {
    return this.#scope;
  }

  /** Why it refused the value. Paths start at that value. */
  abstract explain(other: unknown): Finding[];
}
