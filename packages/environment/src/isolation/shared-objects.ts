import { EventEmitter } from 'node:events';

const { defineProperty, deleteProperty, getOwnPropertyDescriptor, ownKeys } = Reflect;

/** What a test may set on a standard stream, apart from methods. The rest is the stream's state. */
const STREAM_SETTINGS = new Set<PropertyKey>(['isTTY', 'columns', 'rows']);

type Snapshot = Map<PropertyKey, PropertyDescriptor | undefined>;
type Listener = (...args: unknown[]) => void;

/**
 * Some objects cannot be made afresh for each file: Node's classes, its modules and the standard
 * streams. This notes how a file found them and undoes what it changed.
 */
export class SharedObjects {
  readonly #undos = new Map<object, () => void>();

  /** Watches the own properties of an object and of its prototype, for a class, or its `promises`. */
  watch(value: unknown): void {
    if (Object(value) !== value || this.#undos.has(value as object)) return;
    const object = value as object;
    const before = snapshot(object);
    this.#undos.set(object, () => revert(object, before));
    if (typeof value === 'function') this.watch(value.prototype);
    if (before.has('promises')) this.watch(Reflect.get(object, 'promises'));
  }

  /** Watches the methods, terminal settings and listeners of a standard stream. */
  watchStream(stream: unknown): void {
    if (!(stream instanceof EventEmitter) || this.#undos.has(stream)) return;
    const before = snapshot(stream);
    const listeners = new Set(stream.eventNames().flatMap((name) => stream.rawListeners(name)));
    const isSetting = (key: PropertyKey, descriptor?: PropertyDescriptor) =>
      STREAM_SETTINGS.has(key) ||
      (typeof key === 'string' && key[0] !== '_' && typeof descriptor?.value === 'function');
    this.#undos.set(stream, () => {
      revert(stream, before, isSetting);
      for (const name of stream.eventNames()) {
        if (name === 'drain') continue; // Whoever waits for it, the framework perhaps, must be woken.
        for (const listener of stream.rawListeners(name)) {
          if (!listeners.has(listener)) stream.removeListener(name, listener as Listener);
        }
      }
    });
  }

  /** Puts every watched object back as it was. */
  restore(): void {
    for (const undo of this.#undos.values()) undo();
    this.#undos.clear();
  }
}

function snapshot(object: object): Snapshot {
  const descriptors: Snapshot = new Map();
  for (const key of ownKeys(object)) descriptors.set(key, getOwnPropertyDescriptor(object, key));
  return descriptors;
}

/** Symbol keys are left alone: Node keeps state under them, and libraries their "patched" marks. */
function revert(
  object: object,
  before: Snapshot,
  concerns: (key: PropertyKey, now?: PropertyDescriptor) => boolean = (key) =>
    typeof key === 'string',
): void {
  for (const key of ownKeys(object)) {
    if (before.has(key)) continue;
    if (concerns(key, getOwnPropertyDescriptor(object, key))) deleteProperty(object, key);
  }
  for (const [key, old] of before) {
    const now = getOwnPropertyDescriptor(object, key);
    const isSame = now && Object.is(now.value, old?.value) && now.get === old?.get;
    if (old && !isSame && concerns(key, now)) defineProperty(object, key, old);
  }
}
