import { subscribe } from 'node:diagnostics_channel';
import net from 'node:net';
import type { Witness } from './observations';
import { attach, before, tapsOn, type Tap } from './taps';
import { fsTaps } from './watch-fs';

const SOCKET = 'opens a socket';
const PROCESS = 'starts a process';
const LOADER = "uses Node's own module loader";

/** Core modules that reach outside the process in too many ways to follow. */
const UNTRACEABLE = /^(?:cluster|inspector|quic|repl|sqlite|test|trace_events|wasi)\b/;
const LOADER_CALLS =
  /^(?:_compile|_findPath|_load|_resolveFilename|findPackageJSON|load|register|registerHooks|require|runMain)$/;

type Exports = Record<string, object> & Record<'ChildProcess' | 'Socket', { prototype: object }>;

const core = (name: string): Exports => require(`node:${name}`) as Exports;

function losing(witness: Witness, holder: object, names: RegExp, deed: string): Tap[] {
  const around = before(() => witness.lost(deed));
  return tapsOn(holder, (name) => (names.test(name) ? around : undefined));
}

/** By core module, the functions through which it meets the world outside. */
const TAPS: Record<string, (witness: Witness) => Tap[]> = {
  fs: fsTaps,
  net: (witness) => [
    ...losing(witness, net.Socket.prototype, /^connect$/, SOCKET),
    ...losing(witness, net.Server.prototype, /^listen$/, SOCKET),
  ],
  child_process: (witness) => [
    ...losing(witness, core('child_process'), /Sync$/, PROCESS),
    ...losing(witness, core('child_process').ChildProcess.prototype, /^spawn$/, PROCESS),
  ],
  dgram: (witness) => losing(witness, core('dgram').Socket.prototype, /^bind$/, SOCKET),
  dns: (witness) =>
    [core('dns'), core('dns/promises')].flatMap((holder) =>
      losing(witness, holder, /^(?:lookup|resolve|reverse|Resolver|getServers)/, 'asks DNS'),
    ),
  os: (witness) =>
    tapsOn(core('os'), (name) =>
      name === 'setPriority' ? undefined : before(() => witness.saw(['os', name])),
    ),
  v8: (witness) =>
    losing(
      witness,
      core('v8'),
      /^(?:writeHeapSnapshot|takeCoverage)$/,
      'writes to the file system',
    ),
  vm: (witness) =>
    [core('vm'), (core('vm').Script as { prototype: object }).prototype].flatMap((holder) =>
      losing(witness, holder, /^runInThisContext$/, "runs code outside the test's context"),
    ),
  worker_threads: (witness) =>
    losing(witness, core('worker_threads'), /^Worker$/, 'starts a thread'),
};

/**
 * Watches Node's own modules in place, so that a test's spies work as they do without `--reuse`.
 * Quipt takes its references to them as it loads, and so is not heard itself.
 */
export class CoreWatch {
  readonly #taps = new Map<string, Tap[]>();

  constructor(private readonly witness: Witness) {
    this.watch('net');
    // A request may go over a connection that an earlier file left in a pool.
    for (const channel of ['undici:request:create', 'http.client.request.start']) {
      subscribe(channel, () => witness.lost(SOCKET));
    }
  }

  /** Call it for each file: the runtime undoes every patch to a core module between files. */
  watch(name: string): void {
    const [group = name] = name.split('/');
    if (UNTRACEABLE.test(group)) this.witness.lost(`uses node:${name}`);
    const taps = this.#taps.get(group) ?? TAPS[group]?.(this.witness) ?? [];
    this.#taps.set(group, taps);
    attach(taps);
  }

  /** For code outside the test's context, whose imports we do not hear of. */
  watchAll(): void {
    // Quipt runs that very code through `vm`.
    for (const name of Object.keys(TAPS)) if (name !== 'vm') this.watch(name);
  }

  /** Watches one file's own copy of `node:module`, where only `createRequire` leads back to us. */
  watchLoader(Module: { prototype: object }): void {
    const inherited = Reflect.getPrototypeOf(Module.prototype) as object;
    for (const { name, standIn } of losing(this.witness, inherited, LOADER_CALLS, LOADER)) {
      Reflect.set(Module.prototype, name, standIn);
    }
    attach(losing(this.witness, Module, LOADER_CALLS, LOADER));
  }
}
