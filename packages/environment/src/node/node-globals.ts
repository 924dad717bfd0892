import { noteGlobalUse, type SharedObjects } from '@quipt/isolation/internal';

/** Present on the real global in some modes of Node, but not part of its API. */
const NOT_API = /^(?:GLOBAL|root|module|require|exports|__filename|__dirname|_|_error)$/;

interface NodeGlobal {
  name: string;
  enumerable: boolean;
}

/** What Node adds to a bare context. Worked out once, and never changed. */
let nodeGlobals: NodeGlobal[] | undefined;

/** Gives a bare context all of Node's globals that it lacks. */
export function installNodeGlobals(global: typeof globalThis, shared: SharedObjects): void {
  nodeGlobals ??= Object.getOwnPropertyNames(globalThis)
    .filter((name) => !(name in global) && !NOT_API.test(name))
    .map((name) => ({ name, enumerable: {}.propertyIsEnumerable.call(globalThis, name) }));
  for (const each of nodeGlobals) lendGlobal(global, each, shared);
}

/** Defines a global that takes Node's value when first read: many load a module to answer. */
export function lendGlobal(
  global: typeof globalThis,
  { name, enumerable }: NodeGlobal,
  shared: SharedObjects,
): void {
  const set = (value: unknown) => {
    Reflect.defineProperty(global, name, { value, enumerable, writable: true, configurable: true });
  };
  const get = () => {
    noteGlobalUse(name);
    const value: unknown = Reflect.get(globalThis, name);
    shared.watch(value);
    set(value);
    return value;
  };
  Object.defineProperty(global, name, { get, set, enumerable, configurable: true });
}
