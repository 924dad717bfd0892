import { builtinName, isInstanceOf } from '@quipt/expect-utils';
import { AsymmetricMatcher } from './asymmetric-matcher';

const PRIMITIVE_CLASSES = new Set(['String', 'Number', 'Function', 'Boolean', 'BigInt', 'Symbol']);

/** `expect.any`. */
export class Any extends AsymmetricMatcher<{ name?: string }> {
  constructor(type: unknown) {
    if (type === undefined) {
      throw new TypeError(
        'any() expects to be passed a constructor function. Please pass one or use anything() to match any object.',
      );
    }
    super(type as object);
  }

  asymmetricMatch(other: unknown): boolean {
    const name = builtinName(this.sample) ?? '';
    if (name === 'Object') return typeof other === 'object';
    if (name === 'Array') return Array.isArray(other);
    if (PRIMITIVE_CLASSES.has(name) && typeof other === name.toLowerCase()) return true;
    return isInstanceOf(other, this.sample);
  }

  toString(): string {
    return 'Any';
  }

  override getExpectedType(): string {
    const name = builtinName(this.sample) ?? '';
    return /^(?:String|Number|Function|Object|Boolean|Array)$/.test(name)
      ? name.toLowerCase()
      : this.typeName();
  }

  override toAsymmetricMatcher(): string {
    return `Any<${this.typeName()}>`;
  }

  private typeName(): string {
    return this.sample.name || '<anonymous>';
  }
}

/** `expect.anything`. */
export class Anything extends AsymmetricMatcher<undefined> {
  constructor() {
    super(undefined);
  }

  asymmetricMatch(other: unknown): boolean {
    return other != null;
  }

  toString(): string {
    return 'Anything';
  }

  override toAsymmetricMatcher(): string {
    return 'Anything';
  }
}
