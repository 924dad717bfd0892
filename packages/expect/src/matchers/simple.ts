import { ensureNoExpected } from '../format/guards';
import { printReceived } from '../format/print';
import { hint } from './use';
import type { BuiltinMatcher } from './use';

/** A matcher that takes no argument. */
function predicate(holds: (received: unknown) => boolean): BuiltinMatcher {
  return (use, received, unexpected) => {
    ensureNoExpected(unexpected, use.name, use);
    const message = () => `${hint(use, '')}\n\nReceived: ${printReceived(received)}`;
    return { message, pass: holds(received) };
  };
}

export const toBeDefined = predicate((received) => received !== undefined);
export const toBeFalsy = predicate((received) => !received);
export const toBeNaN = predicate(Number.isNaN);
export const toBeNull = predicate((received) => received === null);
export const toBeTruthy = predicate(Boolean);
export const toBeUndefined = predicate((received) => received === undefined);
