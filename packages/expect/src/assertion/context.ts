import { equals } from '@quipt/expect-utils';
import { matcherUtils } from '../format/matcher-utils';
import type { MatcherContext } from '../types/context';
import type { Call } from './call';
import type { Scope } from './scope';

const CALL = Symbol('call');

/** Shared by all contexts: an accessor of their own would make each slow to create. */
const lazyError: PropertyDescriptor & ThisType<{ [CALL]: Call }> = {
  configurable: true,
  enumerable: true,
  get() {
    return this[CALL].captureOrigin();
  },
  set(value: unknown) {
    Object.defineProperty(this, 'error', { value, writable: true });
  },
};

/** The `this` of a custom matcher in asymmetric use. */
export function createContext(
  { state, customTesters }: Scope,
  isNot: boolean,
  dontThrow = () => {},
): MatcherContext {
  return Object.assign({}, state, { customTesters, dontThrow, equals, isNot, utils: matcherUtils });
}

/** The `this` of a custom matcher that is called as an assertion. Its `error` is made on demand. */
export function createCallContext(call: Call): MatcherContext {
  const { scope, isNot, promise } = call.subject;
  const context = createContext(scope, isNot, () => call.soften());
  return Object.defineProperty(
    Object.assign(context, { promise, [CALL]: call }),
    'error',
    lazyError,
  );
}
