const { defineProperty, deleteProperty, getOwnPropertyDescriptor, ownKeys } = Reflect;
const { is } = Object;

/** Objects that tests patch as if they were part of a module. */
const PARTS: Record<string, string[]> = {
  dns: ['promises'],
  fs: ['promises'],
  module: ['_extensions'],
  util: ['types'],
};

/** Accessors whose setter stores the value out of sight. Reading just any could load or warn. */
const SETTINGS: Record<string, string[]> = {
  events: ['defaultMaxListeners'],
  fs: ['ReadStream', 'WriteStream'],
  http: ['globalAgent'],
};

/** Node's own patches to `events`, which are made once, on loading these, and have to stay. */
const PATCH_EVENTS = new Set(['domain', 'repl']);

type Restore = () => void;

function rememberProperties(object: object): Restore {
  const saved = new Map(ownKeys(object).map((key) => [key, getOwnPropertyDescriptor(object, key)]));
  return () => {
    for (const key of ownKeys(object)) {
      if (!saved.has(key)) deleteProperty(object, key);
    }
    for (const [key, then] of saved) {
      const now = getOwnPropertyDescriptor(object, key);
      const isSame = now && is(now.value, then?.value) && now.get === then?.get;
      if (!isSame && then) defineProperty(object, key, then);
    }
  };
}

/** The prototypes of a module's classes. Those of plain functions hold nothing to patch. */
function prototypesIn(exports: object): object[] {
  const values = ownKeys(exports).map(
    (key): unknown => getOwnPropertyDescriptor(exports, key)?.value,
  );
  return [exports, ...values]
    .map((value): unknown => typeof value === 'function' && value.prototype)
    .filter((each): each is object => each instanceof Object && ownKeys(each).length > 1);
}

function remember(name: string, exports: object): Restore[] {
  const parts = PARTS[name]?.map((key) => Reflect.get(exports, key) as object) ?? [];
  const settings = (SETTINGS[name] ?? []).map((key): Restore => {
    const value: unknown = Reflect.get(exports, key);
    return () => void (Reflect.get(exports, key) === value || Reflect.set(exports, key, value));
  });
  const objects = new Set([exports, ...parts, ...prototypesIn(exports)]);
  return [...Array.from(objects, rememberProperties), ...settings];
}

/**
 * Core modules are shared by all test files and by Node itself, so that a patch is seen everywhere.
 * This remembers each as it was when first loaded, to put it back after every file.
 */
export class CoreBaseline {
  readonly #restorers = new Map<string, Restore[]>();

  /** Loads a core module, by its name without `node:`. */
  load(name: string): unknown {
    const exports = require(`node:${name}`) as object;
    if (!this.#restorers.has(name)) {
      this.#restorers.set(name, remember(name, exports));
      if (PATCH_EVENTS.has(name)) {
        this.#restorers.set('events', remember('events', require('node:events') as object));
      }
    }
    return exports;
  }

  restore(name: string): void {
    for (const restore of this.#restorers.get(name) ?? []) restore();
  }
}
