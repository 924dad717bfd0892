import { EventEmitter } from 'node:events';
import { Baseline, descriptorsOf, revert } from './baseline';
import { isObject } from './reach';

/** What a test may set on a standard stream, apart from methods. The rest is the stream's state. */
const STREAM_SETTINGS = new Set<PropertyKey>(['isTTY', 'columns', 'rows']);

type Listener = (...args: unknown[]) => void;

/**
 * Some objects cannot be made afresh for each file: Node's modules, its classes and the standard
 * streams. This notes which of them a file was handed, and undoes what it changed.
 */
export class SharedObjects {
  readonly #baselines = new Set<Baseline>();
  readonly #streams = new Map<object, () => void>();

  /** Watches an object and all that is inside it. Call it before the test gets the object. */
  watch(value: unknown): void {
    if (!isObject(value)) return;
    this.#baselines.add(Baseline.of(value));
    if (typeof value === 'function' && isObject(value.prototype)) this.watch(value.prototype);
  }

  /** Watches the methods, terminal settings and listeners of a standard stream. */
  watchStream(stream: unknown): void {
    if (!(stream instanceof EventEmitter) || this.#streams.has(stream)) return;
    const before = descriptorsOf(stream);
    const listeners = new Set(stream.eventNames().flatMap((name) => stream.rawListeners(name)));
    const isSetting = (key: PropertyKey, descriptor?: PropertyDescriptor) =>
      STREAM_SETTINGS.has(key) ||
      (typeof key === 'string' && key[0] !== '_' && typeof descriptor?.value === 'function');
    this.#streams.set(stream, () => {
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
    // The loop also reaches the parts that are added as it goes.
    for (const baseline of this.#baselines) {
      baseline.restore();
      for (const part of baseline.parts) this.#baselines.add(part);
    }
    for (const undo of this.#streams.values()) undo();
    this.#baselines.clear();
    this.#streams.clear();
  }
}
