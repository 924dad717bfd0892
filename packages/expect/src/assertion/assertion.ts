import { builtinMatchers } from '../matchers/builtin-matchers';
import { Call } from './call';
import { poll } from './poll';
import { settleThenMatch } from './promises';
import type { Subject } from './subject';

/**
 * The object that `expect(value)` returns. A Proxy binds only the matcher that is used, and still
 * lets libraries that wrap `expect` list, detach and replace them all.
 */
export function createAssertion(subject: Subject): unknown {
  return new Proxy(subject, handler);
}

const handler: ProxyHandler<Subject> = {
  get: (subject, key): unknown => memberOf(subject, key) ?? Reflect.get(Object.prototype, key),
  has: (subject, key) => memberOf(subject, key) !== undefined || key in Object.prototype,
  set(subject, key, value) {
    (subject.assigned ??= new Map()).set(key, value);
    return true;
  },
  ownKeys(subject) {
    const { scope, assigned = [] } = subject;
    const names = [...builtinMatchers, ...scope.customMatchers, ...assigned].map(([name]) => name);
    return [...new Set(['not', 'rejects', 'resolves', ...names])];
  },
  getOwnPropertyDescriptor(subject, key) {
    const value = memberOf(subject, key);
    if (value === undefined) return undefined;
    return { value, configurable: true, enumerable: true, writable: true };
  },
};

function memberOf(subject: Subject, key: string | symbol): unknown {
  if (subject.assigned?.has(key)) return subject.assigned.get(key);
  if (typeof key === 'symbol') return undefined;
  if (key === 'not') {
    if (subject.isNot) return undefined;
    return createAssertion({ ...subject, isNot: true, assigned: undefined });
  }
  if (key === 'resolves' || key === 'rejects') {
    if (subject.isNot || subject.promise || subject.poll) return undefined;
    return createAssertion({ ...subject, promise: key, assigned: undefined });
  }
  if (!builtinMatchers.has(key) && !subject.scope.customMatchers.has(key)) return undefined;

  return function matcher(...args: unknown[]): Promise<void> | undefined {
    const call = new Call(subject, key, args, matcher);
    if (subject.poll) return poll(call, subject.poll);
    return subject.promise ? settleThenMatch(call) : call.assert(subject.received);
  };
}
