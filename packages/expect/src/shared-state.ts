import type { Scope } from './assertion/scope';
import type { RawMatcher } from './types/context';

const KEY = Symbol.for('$$jest-matchers-object');

/** Each copy of Jest's `expect` package registers its own matchers as it loads, with this mark. */
const isJests = (matcher: object): boolean =>
  Object.getOwnPropertySymbols(matcher).some(
    (mark) => mark.description === '$$jest-internal-matcher' && Reflect.get(matcher, mark) === true,
  );

/** A live view of the custom matchers. Jest's own are kept apart, so that they never replace ours. */
function matcherTable({ customMatchers }: Scope): Record<string, RawMatcher> {
  return new Proxy<Record<string, RawMatcher>>(
    {},
    {
      get: (jests, name: string) => customMatchers.get(name) ?? jests[name],
      has: (jests, name: string) => customMatchers.has(name) || name in jests,
      set(jests, name: string, matcher: RawMatcher) {
        if (isJests(matcher)) jests[name] = matcher;
        else customMatchers.set(name, matcher);
        return true;
      },
      deleteProperty: (jests, name: string) => customMatchers.delete(name) || delete jests[name],
      ownKeys: (jests) => [...new Set([...Object.keys(jests), ...customMatchers.keys()])],
      getOwnPropertyDescriptor: (jests, name: string) =>
        customMatchers.has(name)
          ? {
              value: customMatchers.get(name),
              configurable: true,
              enumerable: true,
              writable: true,
            }
          : Reflect.getOwnPropertyDescriptor(jests, name),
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
