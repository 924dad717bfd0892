import { equals, findDifferences, getObjectKeys } from '@quipt/expect-utils';
import type { Difference, PathStep, Tester } from '@quipt/expect-utils';
import { printExpected } from '../format/print';
import { ScopedMatcher } from './scoped-matcher';
import type { Finding } from './scoped-matcher';

type Properties = Record<PropertyKey, unknown>;

/** `expect.arrayContaining`. */
export class ArrayContaining extends ScopedMatcher<readonly unknown[]> {
  asymmetricMatch(other: unknown): boolean {
    if (!Array.isArray(this.sample)) {
      throw new TypeError(
        `You must provide an array to ${this.toString()}, not '${typeof this.sample}'.`,
      );
    }
    const isMatch =
      this.sample.length === 0 ||
      (Array.isArray(other) && this.sample.every((item) => this.isIn(other, item)));
    return isMatch !== this.inverse;
  }

  toString(): string {
    return this.inverse ? 'ArrayNotContaining' : 'ArrayContaining';
  }

  override getExpectedType(): string {
    return 'array';
  }

  explain(other: unknown): Finding[] {
    if (this.inverse || !Array.isArray(other)) return [];
    const missing = this.sample.find((item) => !this.isIn(other, item));
    const reason = `No item equals ${printExpected(missing)}`;
    return [{ path: [], received: other, expected: this, reason }];
  }

  private isIn(array: unknown[], item: unknown): boolean {
    return array.some((each) => equals(item, each, this.scope.customTesters));
  }
}

/** `expect.arrayOf`. */
export class ArrayOf extends ScopedMatcher<unknown> {
  asymmetricMatch(other: unknown): boolean {
    const { customTesters } = this.scope;
    const isMatch =
      Array.isArray(other) && other.every((item) => equals(this.sample, item, customTesters));
    return isMatch !== this.inverse;
  }

  toString(): string {
    return this.inverse ? 'NotArrayOf' : 'ArrayOf';
  }

  override getExpectedType(): string {
    return 'array';
  }

  explain(other: unknown): Finding[] {
    if (this.inverse || !Array.isArray(other)) return [];
    const testers = this.scope.customTesters;
    const index = other.findIndex((item) => !equals(this.sample, item, testers));
    return differencesAt(index, other[index], this.sample, testers);
  }
}

/** `expect.objectContaining`. */
export class ObjectContaining extends ScopedMatcher<Properties> {
  asymmetricMatch(other: unknown): boolean {
    const { sample } = this;
    if (typeof sample !== 'object') {
      throw new TypeError(
        `You must provide an object to ${this.toString()}, not '${typeof sample}'.`,
      );
    }
    if (typeof other !== 'object' || Array.isArray(other)) return false;
    const { customTesters } = this.scope;
    const isMatch = getObjectKeys(sample).every(
      (key) =>
        other !== null &&
        key in other &&
        equals(sample[key], (other as Properties)[key], customTesters),
    );
    return isMatch !== this.inverse;
  }

  toString(): string {
    return this.inverse ? 'ObjectNotContaining' : 'ObjectContaining';
  }

  override getExpectedType(): string {
    return 'object';
  }

  explain(other: unknown): Finding[] {
    if (this.inverse || typeof other !== 'object' || !other || Array.isArray(other)) return [];
    return getObjectKeys(this.sample).flatMap((key): Difference[] => {
      const expected = this.sample[key];
      if (!(key in other))
        return [{ path: [key], received: undefined, expected, absent: 'received' }];
      return differencesAt(key, (other as Properties)[key], expected, this.scope.customTesters);
    });
  }
}

function differencesAt(
  step: PathStep,
  received: unknown,
  expected: unknown,
  testers: Tester[],
): Difference[] {
  const differences = findDifferences(received, expected, { testers });
  return differences.map((each) => ({ ...each, path: [step, ...each.path] }));
}
