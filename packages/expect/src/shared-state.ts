import type { Scope } from './assertion/scope';
import { builtinMatchers } from './matchers/builtin-matchers';
import type { MatcherContext, RawMatcher } from './types/context';

const KEY = Symbol.for('$$jest-matchers-object');

/** Each copy of Jest's `expect` package registers its own matchers as it loads, with this mark. */
const isJests = (matcher: object): boolean =>
  Object.getOwnPropertySymbols(matcher).some(
    (mark) => mark.description === '$$jest-internal-matcher' && Reflect.get(matcher, mark) === true,
  );

/** A built-in matcher in the form of a custom one. */
function asCustom(scope: Scope, name: string): RawMatcher | undefined {
  const builtin = builtinMatchers.get(name);
  if (!builtin) return undefined;
  const { customTesters, state, Error: RealmError } = scope;
  return function (this: Partial<MatcherContext> | undefined, ...args: [unknown, ...unknown[]]) {
    const { isNot = false, promise = '' } = this ?? {};
    const use = { name, isNot, promise, customTesters, expand: state.expand, RealmError };
    return builtin(use, ...args);
  };
}

/** A live view of the matchers. Jest's own are kept apart, so that they never replace ours. */
function matcherTable(scope: Scope): Record<string, RawMatcher> {
  const { customMatchers } = scope;
  const get = (jests: Record<string, RawMatcher>, name: string) =>
    customMatchers.get(name) ?? jests[name] ?? asCustom(scope, name);
  return new Proxy<Record<string, RawMatcher>>(
    {},
    {
      get,
      has: (jests, name: string) => get(jests, name) !== undefined,
      set(jests, name: string, matcher: RawMatcher) {
        if (isJests(matcher)) jests[name] = matcher;
        else customMatchers.set(name, matcher);
        return true;
      },
      deleteProperty: (jests, name: string) => customMatchers.delete(name) || delete jests[name],
      ownKeys: (jests) => [
        ...new Set([...builtinMatchers.keys(), ...Object.keys(jests), ...customMatchers.keys()]),
      ],
      getOwnPropertyDescriptor(jests, name: string) {
        const value = get(jests, name);
        return value && { value, configurable: true, enumerable: true, writable: true };
      },
    },
  );
}

/**
 * Puts an `expect`'s state on the global, where Jest keeps its own. Libraries such as jest-when
 * reach for it, and matchers given to an installed `expect` package arrive through it.
 */
export function shareState(scope: Scope, global: object): void {
  const { state, customTesters: customEqualityTesters } = scope;
  const value = { state, customEqualityTesters, matchers: matcherTable(scope) };
  Object.defineProperty(global, KEY, { value, configurable: true });
}
