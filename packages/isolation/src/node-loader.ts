// Node 20 has no public hook into `require`, so this file, and no other, patches `Module._load`.
import EventEmitter from 'node:events';
import Module, { isBuiltin } from 'node:module';
import { tellOfLoad, tellOfResolution, type LoadListener } from './load-listener';
import { openDoors } from './outside/watch';
import { patch } from './patch';
import { withRealFs } from './real-fs';
import { keepingChanges } from './undo/baseline';

/** By specifier, what makes the exports that stand in for a package. */
export type Aliases = Record<string, () => unknown>;

export type RequireListener = (specifier: string, from: string | undefined) => void;

type Load = (this: unknown, specifier: string, ...rest: unknown[]) => unknown;

/** These patch `events` once, as they load, and that has to stay. */
const PATCH_EVENTS = new Set(['domain', 'repl']);

const loader = Module as unknown as { _load: Load; _resolveFilename: Load };
let aliases: Aliases = {};
const listeners = new Set<RequireListener>();
let watcher: LoadListener | undefined;
let shields = 0;
let users = 0;
let unpatch: (() => void)[] = [];

/** Oxc keeps the errors from its search for a binary, whose frames would hold a file's context. */
function withoutStacks(work: () => unknown): unknown {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return work();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

function prepareCoreModule(name: string, load: () => unknown): unknown {
  const exports = PATCH_EVENTS.has(name)
    ? keepingChanges([EventEmitter, EventEmitter.prototype], load)
    : load();
  openDoors(name);
  return exports;
}

/** Loads a core module, by its name without `node:`, so that its doors can be watched. */
export const loadCoreModule = (name: string): unknown =>
  prepareCoreModule(name, () => require(`node:${name}`));

function patchLoader(): (() => void)[] {
  const { _load: load, _resolveFilename: resolve } = loader;
  const shieldedLoad: Load = function (specifier, ...rest) {
    const run = (): unknown => load.call(this, specifier, ...rest);
    if (shields === 0) return run();
    if (isBuiltin(specifier)) return prepareCoreModule(specifier.replace(/^node:/, ''), run);
    return withRealFs(String(specifier).startsWith('oxc-') ? () => withoutStacks(run) : run);
  };
  const patchedLoad: Load = function (...args) {
    if (Object.hasOwn(aliases, args[0])) return aliases[args[0]]?.();
    for (const each of listeners) each(args[0], (args[1] as Module | null)?.filename);
    const run = (): unknown => shieldedLoad.apply(this, args);
    if (!watcher) return run();
    return tellOfLoad(
      watcher,
      args[0],
      () => loader._resolveFilename(args[0], args[1], args[2]),
      run,
    );
  };
  const patchedResolve: Load = function (...args) {
    const find = (): unknown => resolve.apply(this, args);
    const run = shields === 0 ? find : () => withRealFs(find);
    return watcher ? tellOfResolution(watcher, args, run) : run();
  };
  return [
    patch(loader, '_load', { value: patchedLoad }),
    patch(loader, '_resolveFilename', { value: patchedResolve }),
  ];
}

function useLoader(): () => void {
  if (users++ === 0) unpatch = patchLoader();
  return () => {
    if (--users === 0) for (const undo of unpatch) undo();
  };
}

/**
 * Quipt loads much of itself on demand, in the middle of a test. This keeps Node's `require` from
 * calling the test's fakes of `fs` then. Returns the way to undo it.
 */
export function shieldLoader(): () => void {
  const release = useLoader();
  shields++;
  return () => {
    shields--;
    release();
  };
}

/** Tells of all that Node's `require` does, with the loader shielded. Returns how to stop. */
export function watchLoads(next: LoadListener): () => void {
  const unshield = shieldLoader();
  const outer = watcher;
  watcher = next;
  return () => {
    watcher = outer;
    unshield();
  };
}

/** Serves the aliases to everything that Node's `require` loads during `work`, however deep. */
export function withAliases<T>(more: Aliases, work: () => T): T {
  if (Object.keys(more).length === 0) return work();
  const release = useLoader();
  const outer = aliases;
  aliases = { ...outer, ...more };
  try {
    return work();
  } finally {
    aliases = outer;
    release();
  }
}

/** Tells of each module that Node's `require` is about to load. Returns the way to stop. */
export function beforeRequire(listener: RequireListener): () => void {
  const release = useLoader();
  listeners.add(listener);
  return () => void (listeners.delete(listener) && release());
}

/** Lets `edit` change the text of each module that Node's `require` compiles during `work`. */
export function withSourceEdit<T>(
  edit: (path: string, source: string) => string,
  work: () => T,
): T {
  const prototype = Module.prototype as unknown as { _compile: Load };
  const { _compile: compile } = prototype;
  const value: Load = function (source, path, ...rest) {
    return compile.call(this, edit(String(path), source), path, ...rest);
  };
  const undo = patch(prototype, '_compile', { value });
  try {
    return work();
  } finally {
    undo();
  }
}
