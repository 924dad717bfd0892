import {
  isInstance,
  isObject,
  isPart,
  isStateKey,
  isWithinReach,
  type Accessor,
  isWorthReading,
} from './reach';

const { apply, defineProperty, deleteProperty, getOwnPropertyDescriptor, ownKeys } = Reflect;
const { get, getPrototypeOf, set, setPrototypeOf } = Reflect;
const { is } = Object;

/** What every function has. A change to these alone is not worth looking for. */
const FUNCTION_KEYS = new Set<PropertyKey>(['length', 'name', 'prototype', 'arguments', 'caller']);

export type Descriptors = Map<PropertyKey, PropertyDescriptor>;

export function descriptorsOf(object: object): Descriptors {
  const descriptors: Descriptors = new Map();
  for (const key of ownKeys(object)) descriptors.set(key, getOwnPropertyDescriptor(object, key)!);
  return descriptors;
}

const isSame = (now: PropertyDescriptor | undefined, then: PropertyDescriptor | undefined) =>
  now && then
    ? is(now.value, then.value) && now.get === then.get && now.set === then.set
    : now === then;

/** Gives an object back the own properties that it had, as far as they are of concern. */
export function revert(
  object: object,
  before: Descriptors,
  concerns: (key: PropertyKey, now?: PropertyDescriptor) => boolean,
): void {
  for (const key of ownKeys(object)) {
    if (before.has(key)) continue;
    if (concerns(key, getOwnPropertyDescriptor(object, key))) deleteProperty(object, key);
  }
  for (const [key, then] of before) {
    const now = getOwnPropertyDescriptor(object, key);
    if (!isSame(now, then) && concerns(key, now)) defineProperty(object, key, then);
  }
}

const baselines = new WeakMap<object, Baseline>();

/** One of Node's objects as it was when first handed to a test, with all that is inside it. */
export class Baseline {
  readonly parts = new Set<Baseline>();
  readonly #descriptors: Descriptors;
  readonly #prototype: object | null;
  readonly #isInstance: boolean;
  /** What accessors gave before any test could assign to them, which stores a value out of sight. */
  #settings: Map<PropertyKey, unknown> | undefined;
  /** Most objects are plain functions, for which counting the keys is enough. */
  #isBare: boolean;

  private constructor(private readonly object: object) {
    baselines.set(object, this);
    this.#descriptors = descriptorsOf(object);
    this.#prototype = getPrototypeOf(object);
    this.#isInstance = isInstance(object);
    const isFunction = typeof object === 'function';
    this.#isBare = isFunction && ownKeys(object).every((key) => FUNCTION_KEYS.has(key));
    const isClass = isFunction && /^[A-Z]/.test(String(this.#descriptors.get('name')?.value));
    // A prototype's accessors answer for its instances.
    const isPrototype = this.#descriptors.has('constructor');
    this.#addPart(this.#prototype);
    for (const [key, descriptor] of this.#descriptors) {
      if (!descriptor.get) {
        if (key !== 'prototype' || isClass) this.#addMember(key, descriptor.value);
      } else if (!isPrototype && !this.#isInstance) {
        this.#followAccessor(key, descriptor);
      }
    }
  }

  static of(object: object): Baseline {
    return baselines.get(object) ?? new Baseline(object);
  }

  /** Undoes the changes to this object, but not those to its parts. */
  restore(): void {
    const { object } = this;
    if (this.#isBare && ownKeys(object).length === this.#descriptors.size) return;
    if (getPrototypeOf(object) !== this.#prototype) setPrototypeOf(object, this.#prototype);
    revert(object, this.#descriptors, (key) => !(this.#isInstance && isStateKey(key)));
    for (const [key, value] of this.#settings ?? []) {
      if (!is(get(object, key), value)) set(object, key, value);
    }
  }

  /** Takes a property as it is now for the one to come back to. */
  amend(key: PropertyKey): void {
    const descriptor = getOwnPropertyDescriptor(this.object, key);
    if (descriptor) this.#descriptors.set(key, descriptor);
    else this.#descriptors.delete(key);
    this.#isBare = false;
    this.#settings?.delete(key);
    this.#addMember(key, descriptor?.value);
  }

  #addPart(value: unknown): void {
    if (isWithinReach(value)) this.parts.add(Baseline.of(value));
  }

  #addMember(key: PropertyKey, value: unknown): void {
    if (isObject(value) && isPart(key, value, this.#isInstance)) this.#addPart(value);
  }

  /** Many members load a module when first read. Their baseline waits for that moment. */
  #followAccessor(key: PropertyKey, descriptor: Accessor): void {
    const { object } = this;
    const { get, set } = descriptor;
    const read = (): unknown => {
      const value: unknown = apply(get!, object, []);
      if (this.#settings?.has(key)) return value;
      this.#addMember(key, value);
      if (set) (this.#settings ??= new Map()).set(key, value);
      return value;
    };
    if (!descriptor.configurable) {
      if (isWorthReading(key, descriptor)) read();
      return;
    }
    const write = (value: unknown): void => {
      read();
      apply(set!, object, [value]);
    };
    const watching = { ...descriptor, get: read, set: set && write };
    defineProperty(object, key, watching);
    this.#descriptors.set(key, watching);
  }
}

/** Keeps a change of Quipt's or Node's own from being undone after the file. */
export function amendBaseline(object: object, key: PropertyKey): void {
  baselines.get(object)?.amend(key);
}

/** Runs `work`, whose changes to these objects are to stay. */
export function keepingChanges<T>(objects: object[], work: () => T): T {
  const before = objects.map((object) => [object, descriptorsOf(object)] as const);
  const result = work();
  for (const [object, descriptors] of before) {
    for (const [key, now] of descriptorsOf(object)) {
      if (!isSame(now, descriptors.get(key))) amendBaseline(object, key);
    }
  }
  return result;
}
