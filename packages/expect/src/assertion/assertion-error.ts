const BRAND = Symbol.for('quipt.assertionError');

/** What a matcher returned, with its message worked out. */
export interface MatcherResult {
  pass: boolean;
  message: string;
  actual?: unknown;
  expected?: unknown;
  name?: string;
}

/** The error of a failed assertion. `instanceof` holds for those of every realm. */
export class JestAssertionError extends Error {
  declare matcherResult?: MatcherResult;

  static override [Symbol.hasInstance](value: unknown): boolean {
    if (Function.prototype[Symbol.hasInstance].call(this, value)) return true;
    return (
      this === JestAssertionError && typeof value === 'object' && value !== null && BRAND in value
    );
  }
}

/** The twin of `JestAssertionError` that descends from another realm's `Error`. */
export function assertionErrorClass(RealmError: ErrorConstructor): typeof JestAssertionError {
  if (RealmError === Error) return JestAssertionError;
  const Twin = class extends RealmError {};
  Object.defineProperty(Twin, 'name', { value: 'JestAssertionError' });
  Object.defineProperty(Twin.prototype, BRAND, { value: true });
  return Twin;
}

/** Gives its message to an error that was made early, for the sake of its stack. */
export function setMessage<T extends Error>(error: T, message: string): T {
  const frames = framesOf(error);
  error.message = message;
  error.stack = `${error.name}: ${message}${frames}`;
  return error;
}

/** The part of an error's stack below its message. */
export function framesOf({ stack, message }: Error): string {
  if (typeof stack !== 'string') return '';
  const start = stack.indexOf('\n    at ', Math.max(0, stack.indexOf(message) + message.length));
  return start < 0 ? '' : stack.slice(start);
}
