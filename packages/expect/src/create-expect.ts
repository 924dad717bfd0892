import type { Tester } from '@quipt/expect-utils';
import { createAssertion } from './assertion/assertion';
import { createCounting } from './assertion/counting';
import { Scope } from './assertion/scope';
import { createSubject } from './assertion/subject';
import { All } from './asymmetric/all';
import { Any, Anything } from './asymmetric/any';
import { ArrayContaining, ArrayOf, ObjectContaining } from './asymmetric/containers';
import { CustomMatcher } from './asymmetric/custom';
import { CloseTo, StringContaining, StringMatching } from './asymmetric/scalars';
import { typeOf } from './format/type-of';
import { shareState } from './shared-state';
import type { MatchersObject, MatcherState } from './types/context';
import type { Expect, ExpectOptions, PollOptions } from './types/expect';

/** Makes an `expect` with custom matchers, testers and state of its own. */
export function createExpect(options: ExpectOptions = {}): Expect {
  const scope = new Scope(options);
  if (options.sharesState) shareState(scope, options.global ?? globalThis);

  function subjectOf(actual: unknown, message: unknown, rest: unknown[]) {
    if (rest.length > 0 || (message !== undefined && typeof message !== 'string')) {
      throw new Error(
        'Expect takes at most one argument. A second one must be a string: the message to show on failure.',
      );
    }
    return createSubject(scope, actual, message || undefined);
  }

  const expect = (actual: unknown, message?: unknown, ...rest: unknown[]) =>
    createAssertion(subjectOf(actual, message, rest));
  const not = invertibleMatchers(scope, true);

  return Object.assign(expect, invertibleMatchers(scope, false), createCounting(scope), {
    not,
    any: (type: unknown) => new Any(type),
    anything: () => new Anything(),
    all: (...conditions: unknown[]) => new All(scope, conditions),
    soft: (actual: unknown, message?: unknown, ...rest: unknown[]) =>
      createAssertion({ ...subjectOf(actual, message, rest), isSoft: true }),
    poll(read: unknown, poll: PollOptions = {}) {
      if (typeof read !== 'function') {
        throw new TypeError(
          `expect.poll: Must be given a function that reads the value. Was given "${typeOf(read)}"`,
        );
      }
      return createAssertion({ ...createSubject(scope, read, poll.message), poll });
    },
    getState: () => scope.state,
    setState(state: Partial<MatcherState>) {
      Object.assign(scope.state, state);
    },
    addEqualityTesters(testers: readonly Tester[]) {
      if (!Array.isArray(testers)) {
        throw new TypeError(
          `expect.customEqualityTesters: Must be set to an array of Testers. Was given "${typeOf(testers)}"`,
        );
      }
      scope.customTesters.push(...(testers as Tester[]));
    },
    extend(matchers: MatchersObject) {
      for (const [name, matcher] of Object.entries(matchers)) {
        if (typeof matcher !== 'function') {
          throw new TypeError(
            `expect.extend: \`${name}\` is not a valid matcher. Must be a function, is "${typeOf(matcher)}"`,
          );
        }
        scope.customMatchers.set(name, matcher);
        define(expect, name, (...args) => new CustomMatcher(scope, name, matcher, args, false));
        define(not, name, (...args) => new CustomMatcher(scope, name, matcher, args, true));
      }
    },
  }) as unknown as Expect;
}

function invertibleMatchers(scope: Scope, inverse: boolean): Expect['not'] {
  return {
    arrayContaining: (items) => new ArrayContaining(scope, items, inverse),
    arrayOf: (item) => new ArrayOf(scope, item, inverse),
    closeTo: (number, precision) => new CloseTo(number, precision, inverse),
    objectContaining: (properties) =>
      new ObjectContaining(scope, properties as Record<string, unknown>, inverse),
    stringContaining: (substring) => new StringContaining(substring, inverse),
    stringMatching: (pattern) => new StringMatching(pattern, inverse),
  };
}

/** Assignment would fail for a matcher called `name` or `length`. */
function define(target: object, name: string, value: (...args: unknown[]) => unknown): void {
  Object.defineProperty(target, name, {
    value,
    configurable: true,
    enumerable: true,
    writable: true,
  });
}
