import type { ChildProcess } from 'node:child_process';
import type { Socket as Datagrams } from 'node:dgram';
import type { FileHandle } from 'node:fs/promises';
import type { Server, Socket } from 'node:net';
import type { Worker } from 'node:worker_threads';
import { before, isOwnWork, type Around, type Watcher } from '@quipt/isolation/internal';
import type { Guard } from '../guard';
import { ADDON } from './modules';
import type { OpenThings, ThingKind } from './open-things';
import { afterPromise } from './promises';

const kind = <Thing>(what: string, isOpen: (thing: Thing) => boolean) =>
  ({ reason: `a ${what} was open`, isOpen }) as ThingKind<object>;

function isBound(socket: Datagrams): boolean {
  try {
    return !!socket.address();
  } catch {
    return false;
  }
}

/** By the class whose method opens it. */
const THINGS: Record<string, ThingKind<object>> = {
  'child_process.ChildProcess': kind(
    'child process',
    ({ exitCode, signalCode }: ChildProcess) => exitCode === null && signalCode === null,
  ),
  'dgram.Socket': kind('socket', isBound),
  'net.Server': kind('server', (server: Server) => server.listening),
  'net.Socket': kind('socket', (socket: Socket) => !socket.destroyed),
};
const THREAD = kind('worker thread', (thread: Worker) => thread.threadId !== -1);
/** Its methods reach the disk through no door. */
const FILE_HANDLE = kind('file handle', (handle: FileHandle) => handle.fd !== -1);

/** What these give goes on reading the disk, and does not show when it has ended. */
const LASTING_READS = /^(?:glob|openAsBlob|opendir|opendirSync|watch|watchFile)$/;
const SYSTEM_CLOCKS = /^(?:cpus|loadavg|uptime)$/;
/** Addons that compile, resolve or watch for the framework, and never call back into a test. */
const TOOLS = /[\\/](?:@oxc-|@(?:nx|parcel|rolldown|rollup|swc|unrs)[\\/+]|fsevents|lightningcss)/;

export interface DoorContext {
  /** Whether the file's own realm has been made. */
  hasStarted(): boolean;
  /** Moves the clocks of what `vm.createContext` has made of its argument, if that can be done. */
  adoptContext(given: unknown, made: object): boolean;
  /** An addon was loaded outside the file's modules, where it stays for later files. */
  onLastingAddon(): void;
}

/** Says what each door means for skipped time. */
export function guardDoors(guard: Guard, open: OpenThings, context: DoorContext): Watcher {
  const catchUp = (reason: string) => before(() => guard.catchUp(reason));
  const stop = (reason: string) => before(() => isOwnWork() || guard.stop(reason));

  function disk(owner: string, name: string): Around {
    const reason = `it called ${owner}.${name}`;
    if (LASTING_READS.test(name)) return stop(reason);
    const isHandle = owner === 'fs/promises' && name === 'open';
    return (args, proceed) => {
      // Output is not read back by the test.
      if (args[0] !== 1 && args[0] !== 2) guard.catchUp(reason);
      if (!isHandle) return proceed(args);
      return afterPromise(proceed(args), (handle) => handle && open.add(handle, FILE_HANDLE));
    };
  }

  /** A new realm has clocks of its own. They can be moved only before any code has run in it. */
  const realm =
    (name: string, reason: string): Around =>
    (args, proceed) => {
      if (isOwnWork() || !context.hasStarted()) return proceed(args);
      if (name !== 'createContext') return stop(reason)(args, proceed);
      const made = proceed(args) as object;
      if (!context.adoptContext(args[0], made)) guard.stop(reason);
      return made;
    };

  /** A transformer's helper process or thread lives on, but is only ever asked in own work. */
  const opens =
    (thing: ThingKind<object>, countsAlways: boolean): Around =>
    (args, proceed, self) => {
      guard.catchUp(thing.reason);
      const result = proceed(args);
      const opened = (thing === THREAD ? result : self) as object;
      if (countsAlways || !isOwnWork()) open.add(opened, thing);
      return result;
    };

  return ({ kind, owner, name }) => {
    const thing = kind === 'thread' ? THREAD : THINGS[owner];
    if (thing) return opens(thing, kind === 'socket');
    const reason = `it called ${owner}.${name}`;
    switch (kind) {
      case 'disk':
        return disk(owner, name);
      case 'dns':
        // Only a look-up is among Node's active requests.
        return name.startsWith('lookup') ? catchUp(reason) : stop(reason);
      case 'system':
        return SYSTEM_CLOCKS.test(name) ? catchUp(reason) : undefined;
      case 'realm':
        return name === 'runInThisContext' ? undefined : realm(name, reason);
      case 'addon':
        return before(([, path]) => {
          if (!isOwnWork()) guard.stop(ADDON);
          else if (!TOOLS.test(String(path))) context.onLastingAddon();
        });
      default:
        return catchUp(reason);
    }
  };
}
