import { subscribe } from 'node:diagnostics_channel';
import {
  before,
  isOwnWork,
  openDoors,
  watchOutside,
  wrap,
  type Around,
  type Door,
  type DoorKind,
} from '@quipt/isolation/internal';
import type { InputListener } from './observations';
import { aroundFs, WRITES, type DiskListener } from './watch-fs';

const DEEDS: Record<Exclude<DoorKind, 'system'>, string> = {
  addon: 'loads a native addon',
  disk: WRITES,
  dns: 'asks DNS',
  process: 'starts a process',
  realm: "runs code outside the test's context",
  socket: 'opens a socket',
  thread: 'starts a thread',
};

/** Core modules that reach outside the process in too many ways to follow. */
const UNTRACEABLE = /^(?:cluster|inspector|quic|repl|sqlite|test|trace_events|wasi)\b/;
const LOADER_CALLS =
  /^(?:_compile|_findPath|_load|_resolveFilename|findPackageJSON|load|register|registerHooks|require|runMain)$/;

export interface OutsideListener extends DiskListener {
  /** Whether a call through a door counts for the file. */
  hears(door: Door, isOwnWork: boolean): boolean;
}

function aroundDoor({ kind, owner, name }: Door, listener: DiskListener): Around | undefined {
  if (kind === 'system') return before(() => listener.saw(['os', name]));
  if (owner.startsWith('fs')) return aroundFs(name, listener);
  if (kind === 'realm' && name !== 'runInThisContext') return undefined;
  const deed = owner === 'process' && kind !== 'addon' ? `calls process.${name}` : DEEDS[kind];
  return before(() => listener.cannotFollow(deed));
}

/** Tells of all that files do outside, for as long as the process lives. */
export function watchFiles(listener: OutsideListener): void {
  // `fetch` gets at it without a `require`.
  openDoors('net');
  watchOutside((door) => {
    const around = aroundDoor(door, listener);
    if (!around) return undefined;
    return (args, proceed) =>
      listener.hears(door, isOwnWork()) ? around(args, proceed) : proceed(args);
  });
  // A request may go over a connection that an earlier file left in a pool.
  for (const channel of ['undici:request:create', 'http.client.request.start']) {
    subscribe(channel, () => listener.cannotFollow(DEEDS.socket));
  }
}

function watchLoaderCalls(source: object, target: object, listener: InputListener): void {
  const around = before(() => listener.cannotFollow("uses Node's own module loader"));
  for (const name of Object.getOwnPropertyNames(source).filter((each) => LOADER_CALLS.test(each))) {
    const original: unknown = Reflect.get(source, name);
    if (typeof original === 'function')
      Reflect.set(target, name, wrap(original as () => unknown, around));
  }
}

/** Hears of a core module that a file has asked for. */
export function watchCoreModule(name: string, exports: unknown, listener: InputListener): void {
  if (UNTRACEABLE.test(name)) listener.cannotFollow(`uses node:${name}`);
  if (name !== 'module') return;
  // It is the file's own copy, in which only `createRequire` leads back to us.
  const Module = exports as { prototype: object };
  watchLoaderCalls(Reflect.getPrototypeOf(Module.prototype) as object, Module.prototype, listener);
  watchLoaderCalls(Module, Module, listener);
}
