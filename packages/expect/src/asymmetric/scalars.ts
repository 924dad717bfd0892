import { isA } from '@quipt/expect-utils';
import { isCloseTo } from '../matchers/numbers';
import { AsymmetricMatcher } from './asymmetric-matcher';

/** `expect.stringContaining`. */
export class StringContaining extends AsymmetricMatcher<string> {
  constructor(substring: string, inverse: boolean) {
    if (!isA('String', substring)) throw new Error('Expected is not a string');
    super(substring, inverse);
  }

  asymmetricMatch(other: unknown): boolean {
    return (isA<string>('String', other) && other.includes(this.sample)) !== this.inverse;
  }

  toString(): string {
    return this.inverse ? 'StringNotContaining' : 'StringContaining';
  }

  override getExpectedType(): string {
    return 'string';
  }
}

/** `expect.stringMatching`. */
export class StringMatching extends AsymmetricMatcher<RegExp> {
  constructor(pattern: string | RegExp, inverse: boolean) {
    if (!isA('String', pattern) && !isA('RegExp', pattern)) {
      throw new Error('Expected is not a String or a RegExp');
    }
    super(new RegExp(pattern), inverse);
  }

  asymmetricMatch(other: unknown): boolean {
    this.sample.lastIndex = 0;
    return (isA<string>('String', other) && this.sample.test(other)) !== this.inverse;
  }

  toString(): string {
    return this.inverse ? 'StringNotMatching' : 'StringMatching';
  }

  override getExpectedType(): string {
    return 'string';
  }
}

/** `expect.closeTo`. */
export class CloseTo extends AsymmetricMatcher<number> {
  private readonly precision: number;

  constructor(number: number, precision: number | undefined = 2, inverse: boolean) {
    if (!isA('Number', number)) throw new Error('Expected is not a Number');
    if (!isA('Number', precision)) throw new Error('Precision is not a Number');
    super(number, inverse);
    this.precision = precision;
  }

  asymmetricMatch(other: unknown): boolean {
    // As in Jest, what is not a number matches neither this nor its opposite.
    if (!isA<number>('Number', other)) return false;
    return isCloseTo(other, this.sample, this.precision) !== this.inverse;
  }

  toString(): string {
    return this.inverse ? 'NumberNotCloseTo' : 'NumberCloseTo';
  }

  override getExpectedType(): string {
    return 'number';
  }

  override toAsymmetricMatcher(): string {
    return `${this.toString()} ${this.sample} (${this.precision} ${this.precision === 1 ? 'digit' : 'digits'})`;
  }
}
