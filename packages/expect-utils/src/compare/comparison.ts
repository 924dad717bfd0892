import type { Difference, PathStep, Tester, TesterContext } from '../types';
import { isAsymmetricMatcher, isPrimitive } from '../values/kinds';
import { pathTo } from './pair';
import type { Pair } from './pair';
import { compareStructure } from './structure';
import { Trail } from './trail';

/** Getters and Proxies can make a value endlessly deep. */
const MAX_DEPTH = 250_000;

/** A built-in tester in the form that queues children instead of recursing into them. */
export type Rule = (pair: Pair, comparison: Comparison) => boolean | undefined;

/** The key under which a built-in tester carries its rule. */
export const RULE = Symbol('rule');

const ruleOf = (tester: Tester) => (tester as { [RULE]?: Rule })[RULE];

/** Collects differences, where a plain comparison stops at the first. */
export interface Report {
  differences: Difference[];
  limit: number;
}

/**
 * One deep comparison. It keeps its own stack, so that nesting is bounded by memory alone.
 *
 * A rule looks at one pair. It returns `false` if the two differ as wholes, and `true` if they are
 * equal provided that all it has passed to `require` is.
 */
export class Comparison {
  private readonly pending: Pair[] = [];
  private readonly hasCustomTesters: boolean;
  private failed = false;

  constructor(
    readonly testers: readonly Tester[],
    readonly report?: Report,
    readonly trail = new Trail(),
  ) {
    this.hasCustomTesters = !testers.every(ruleOf);
  }

  /** Whether the outcome is known, so that a rule may stop looking. */
  get isSettled(): boolean {
    return this.report ? this.report.differences.length >= this.report.limit : this.failed;
  }

  /** Compares a pair and all that is inside it. */
  run(pair: Pair): boolean {
    return this.finish(pair, this.judge(pair));
  }

  /** Given the verdict on a pair, compares what was required for it. */
  finish(first: Pair, verdict: boolean): boolean {
    const { pending } = this;
    let pair: Pair | undefined = first;
    let queued = 0;
    for (;;) {
      if (!verdict) this.differ(pair);
      if (this.isSettled) break;
      if (this.report) reverseFrom(pending, queued);
      pair = pending.pop();
      if (!pair) break;
      queued = pending.length;
      verdict = this.judge(pair);
    }
    return !this.failed;
  }

  /**
   * Enters a pair whose children Jest compares as if from the top: not strictly, even under
   * `toStrictEqual`, and with no memory of the objects around them.
   */
  enterAfresh(pair: Pair): void {
    pair.strict = false;
    pair.horizon = pair.depth + 1;
    this.trail.enter(pair);
  }

  /** Makes the parent's equality depend on that of two values inside it. */
  require(parent: Pair, step: PathStep, a: unknown, b: unknown): void {
    if (!this.hasCustomTesters) {
      if (Object.is(a, b)) return;
      if (!this.report && isPrimitive(a) && isPrimitive(b)) {
        this.failed = true;
        return;
      }
    }
    this.pending.push(childOf(parent, step, a, b));
  }

  /** Records that two values inside the parent are known to differ. */
  reject(parent: Pair, step: PathStep, a: unknown, b: unknown): void {
    this.differ(childOf(parent, step, a, b));
  }

  /** Records that only one side has something at this step. */
  lacks(parent: Pair, step: PathStep, absent: 'received' | 'expected', other: unknown): void {
    this.failed = true;
    if (!this.report || this.isSettled) return;
    const [received, expected] = absent === 'received' ? [undefined, other] : [other, undefined];
    this.report.differences.push({ path: [...pathTo(parent), step], received, expected, absent });
  }

  /** Compares two values inside the parent at once, without committing to the answer. */
  tries(parent: Pair, a: unknown, b: unknown): boolean {
    if (!this.hasCustomTesters && isPrimitive(a) && isPrimitive(b)) return Object.is(a, b);
    return new Comparison(this.testers, undefined, this.trail).run(childOf(parent, '', a, b));
  }

  /** Whether a primitive can only be equal to itself or to a matcher. */
  get comparesPrimitivesByIdentity(): boolean {
    return !this.hasCustomTesters;
  }

  private differ(pair: Pair): void {
    this.failed = true;
    if (!this.report || this.isSettled) return;
    this.report.differences.push({ path: pathTo(pair), received: pair.a, expected: pair.b });
  }

  private judge(pair: Pair): boolean {
    const { a, b } = pair;
    if (pair.depth > MAX_DEPTH) {
      throw new RangeError(`Cannot compare values that nest more than ${MAX_DEPTH} levels deep.`);
    }
    const aMatches = isAsymmetricMatcher(a);
    const bMatches = isAsymmetricMatcher(b);
    if (aMatches !== bMatches) {
      // Jest lets a matcher that returns nothing fall through to the ordinary comparison.
      const verdict: unknown = aMatches ? a.asymmetricMatch(b) : bMatches && b.asymmetricMatch(a);
      if (verdict !== undefined) return Boolean(verdict);
    }
    for (const tester of this.testers) {
      const rule = ruleOf(tester);
      const verdict = rule
        ? rule(pair, this)
        : tester.call(context, a, b, this.testers as Tester[]);
      if (verdict !== undefined) return verdict;
    }
    return compareStructure(pair, this);
  }
}

function childOf(parent: Pair, step: PathStep, a: unknown, b: unknown): Pair {
  return {
    a,
    b,
    parent,
    step,
    depth: parent.depth + 1,
    strict: parent.strict,
    horizon: parent.horizon,
  };
}

/** Children come off the stack last first, but a report reads better in their own order. */
function reverseFrom(stack: Pair[], start: number): void {
  for (const pair of stack.splice(start).reverse()) stack.push(pair);
}

/** The pair that a comparison starts from. */
export function rootPair(a: unknown, b: unknown, strict = false): Pair {
  return { a, b, parent: undefined, step: '', depth: 0, strict, horizon: 0 };
}

/** Deep equality, as `toEqual` has it once `iterableEquality` is among the testers. */
export function equals(
  a: unknown,
  b: unknown,
  customTesters?: readonly Tester[],
  strictCheck?: boolean,
): boolean {
  return new Comparison(customTesters ?? []).run(rootPair(a, b, strictCheck));
}

const context: TesterContext = { equals };
