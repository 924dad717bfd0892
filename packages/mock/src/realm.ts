const { create, setPrototypeOf } = Object;

/**
 * Makes values that belong to a given global, so that `instanceof` and strict equality hold there.
 * The built-ins are taken up front, since a test may replace them.
 */
export class Realm {
  readonly objectPrototype: object;
  readonly functionPrototype: object;
  readonly RegExp: RegExpConstructor;
  readonly #Array: ArrayConstructor;

  constructor(readonly global: typeof globalThis) {
    this.objectPrototype = (global.Object ?? Object).prototype;
    this.functionPrototype = (global.Function ?? Function).prototype;
    this.RegExp = global.RegExp ?? RegExp;
    this.#Array = global.Array ?? Array;
  }

  /** Read at each use, because libraries such as zone.js install their own. */
  get Promise(): PromiseConstructor {
    return this.global.Promise ?? Promise;
  }

  object<T extends object>(): T {
    return create(this.objectPrototype) as T;
  }

  array<T>(items: ArrayLike<T> = []): T[] {
    // With a length, V8 reserves no room to grow: a mock keeps one of these for every call.
    const array = new this.#Array<T>(items.length);
    for (let index = 0; index < items.length; index++) array[index] = items[index] as T;
    return array;
  }

  /** Moves a newly made function, and the instances that it will construct, into this realm. */
  adopt(fn: { prototype: unknown }): void {
    setPrototypeOf(fn, this.functionPrototype);
    setPrototypeOf(fn.prototype, this.objectPrototype);
  }
}
