const { apply } = Reflect;
const then = Reflect.get(Promise.prototype, 'then') as () => Promise<unknown>;

/**
 * Tells `listener` when a promise settles, and of its value if it has one. Hand on the promise that
 * this returns: the first now counts as handled, and its rejection would go unreported.
 */
export function afterPromise(promise: unknown, listener: (value?: unknown) => void): unknown {
  function onValue(value: unknown): unknown {
    listener(value);
    return value;
  }
  function onError(error: unknown): never {
    listener();
    throw error;
  }
  return apply(then, promise, [onValue, onError]);
}
