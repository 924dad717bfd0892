import { createContext } from '../assertion/context';
import { isThenable } from '../assertion/promises';
import { messageOf } from '../assertion/result';
import type { Scope } from '../assertion/scope';
import type { RawMatcher, SyncExpectationResult } from '../types/context';
import { ScopedMatcher } from './scoped-matcher';
import type { Finding } from './scoped-matcher';

/** The asymmetric form of a matcher given to `expect.extend`. */
export class CustomMatcher extends ScopedMatcher<unknown[]> {
  readonly #name: string;
  readonly #matcher: RawMatcher;

  constructor(scope: Scope, name: string, matcher: RawMatcher, args: unknown[], inverse: boolean) {
    super(scope, args, inverse);
    this.#name = name;
    this.#matcher = matcher;
  }

  asymmetricMatch(other: unknown): boolean {
    return Boolean(this.match(other).pass) !== this.inverse;
  }

  toString(): string {
    return this.inverse ? `not.${this.#name}` : this.#name;
  }

  override getExpectedType(): string {
    return 'any';
  }

  override toAsymmetricMatcher(): string {
    return `${this.toString()}<${this.sample.map(String).join(', ')}>`;
  }

  explain(other: unknown): Finding[] {
    const reason = messageOf(this.match(other));
    return [{ path: [], received: other, expected: this, reason, isNews: true }];
  }

  private match(other: unknown): SyncExpectationResult {
    const result = this.#matcher.call(
      createContext(this.scope, this.inverse),
      other,
      ...this.sample,
    );
    if (!isThenable(result)) return result;
    result.then(undefined, () => {});
    throw new TypeError(
      `expect.${this.toString()}() is asynchronous, so it cannot be used inside another value. Write: await expect(value).${this.toString()}()`,
    );
  }
}
