const { apply, construct, defineProperty, getOwnPropertyDescriptor, ownKeys } = Reflect;

type Callable = (this: unknown, ...args: unknown[]) => unknown;

/** Takes a call's arguments, and makes the call by `proceed`. */
export type Around = (args: unknown[], proceed: (args: unknown[]) => unknown) => unknown;

/** One function of a shared object, and the stand-in that reports its calls. */
export interface Tap {
  holder: object;
  name: string;
  original: unknown;
  standIn: unknown;
}

/** A function that passes for `original`, down to `realpath.native` and `util.promisify`'s hooks. */
export function wrap(original: Callable, around: Around): Callable {
  function standIn(this: unknown, ...args: unknown[]): unknown {
    const target = new.target as Callable | undefined;
    return around(args, (given) =>
      target ? construct(original, given, target) : apply(original, this, given),
    );
  }
  for (const key of ownKeys(original)) {
    const descriptor = getOwnPropertyDescriptor(original, key) as PropertyDescriptor;
    const value: unknown = descriptor.value;
    if (typeof value === 'function' && key !== 'prototype') {
      descriptor.value = value === original ? standIn : wrap(value as Callable, around);
    }
    defineProperty(standIn, key, descriptor);
  }
  Reflect.setPrototypeOf(standIn, Reflect.getPrototypeOf(original));
  return standIn;
}

/** Taps for those of `holder`'s own functions that `aroundFor` has an answer for. */
export function tapsOn(holder: object, aroundFor: (name: string) => Around | undefined): Tap[] {
  return Object.getOwnPropertyNames(holder).flatMap((name) => {
    const around = aroundFor(name);
    const original: unknown = around && Reflect.get(holder, name);
    if (!around || typeof original !== 'function') return [];
    return [{ holder, name, original, standIn: wrap(original as Callable, around) }];
  });
}

/** Puts stand-ins in place, but never over a test's own spy. */
export function attach(taps: Tap[]): void {
  for (const { holder, name, original, standIn } of taps) {
    if (Reflect.get(holder, name) === original) Reflect.set(holder, name, standIn);
  }
}

/** Tells `listener` of each call before it is made. */
export const before =
  (listener: (args: unknown[]) => void): Around =>
  (args, proceed) => {
    listener(args);
    return proceed(args);
  };

/** Calls `listener` whenever a property is read, and leaves it as it was in all else. */
export function onRead(object: object, name: string, listener: () => void): void {
  const descriptor = getOwnPropertyDescriptor(object, name);
  if (!descriptor || !('value' in descriptor)) return;
  let value: unknown = descriptor.value;
  defineProperty(object, name, {
    get() {
      listener();
      return value;
    },
    set: (next: unknown) => void (value = next),
  });
}
