const { apply, construct, defineProperty, getOwnPropertyDescriptor, ownKeys } = Reflect;

export type Callable = (this: unknown, ...args: unknown[]) => unknown;

/** Takes a call's arguments and its `this`, and makes the call by `proceed`. */
export type Around = (
  args: unknown[],
  proceed: (args: unknown[]) => unknown,
  self?: unknown,
) => unknown;

/** A function that passes for `original`, down to `realpath.native` and `util.promisify`'s hooks. */
export function wrap(original: Callable, around: Around): Callable {
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const target = new.target as Callable | undefined;
    return around(
      args,
      (given) => (target ? construct(original, given, target) : apply(original, this, given)),
      this,
    );
  }
  for (const key of ownKeys(original)) {
    const descriptor = getOwnPropertyDescriptor(original, key) as PropertyDescriptor;
    const value: unknown = descriptor.value;
    if (typeof value === 'function' && key !== 'prototype') {
      descriptor.value = value === original ? wrapper : wrap(value as Callable, around);
    }
    defineProperty(wrapper, key, descriptor);
  }
  Reflect.setPrototypeOf(wrapper, Reflect.getPrototypeOf(original));
  return wrapper;
}

/** Tells `listener` of each call before it is made. */
export const before =
  (listener: (args: unknown[]) => void): Around =>
  (args, proceed) => {
    listener(args);
    return proceed(args);
  };

/** A `structuredClone` that can copy `proxy`, as code expects of a `process.env` that is being watched. */
export const cloningThrough = (proxy: object): Callable =>
  wrap(structuredClone as Callable, (args, proceed) =>
    proceed(args[0] === proxy ? args.with(0, { ...proxy }) : args),
  );
