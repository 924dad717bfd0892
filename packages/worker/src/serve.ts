import { getHeapStatistics } from 'node:v8';
import { loadWorkerModule, methodOf } from './worker-module';
import * as messages from './wire/messages';
import { pack, unpack, type Packet } from './wire/packet';
import type { ParentChannel } from './wire/parent-channel';

/** A child's life: it loads the module when first needed, and answers one request at a time. */
class Server {
  #module: Promise<unknown> | undefined;
  #setUp: Promise<unknown> | undefined;
  #current: Promise<void> = Promise.resolve();

  constructor(
    readonly channel: ParentChannel,
    readonly path: string,
    readonly setupArgs: Packet,
    readonly reportHeap: boolean,
  ) {}

  handle(request: messages.Request): void {
    if (request[0] === messages.CHILD_MESSAGE_CALL) {
      this.#current = this.#answer(request[1], request[2]);
    } else if (request[0] === messages.CHILD_MESSAGE_SET_UP) {
      this.#current = this.#answer();
    } else if (request[0] === messages.CHILD_MESSAGE_END) {
      // A failing `teardown` is left unhandled, which prints it and ends the child.
      void this.#end();
    }
  }

  /** Calls a method. Without one, only sets up. */
  async #answer(name?: string, args?: Packet): Promise<void> {
    try {
      const exports = await (this.#setUp ??= this.#runSetup());
      this.#reply('quipt:returned', name && (await this.#call(exports, name, args!)), name);
    } catch (error) {
      this.#reply('quipt:threw', error ?? new Error(`"${String(error)}" was thrown`), name);
    }
  }

  #call(exports: unknown, name: string, args: Packet): unknown {
    const method = methodOf(exports, name);
    if (!method) throw new TypeError(`${this.path} exports no function "${name}".`);
    return method(...(unpack(args) as unknown[]));
  }

  #reply(type: messages.Reply[0], value: unknown, name = 'setup'): void {
    const heapUsed = this.reportHeap ? getHeapStatistics().used_heap_size : undefined;
    try {
      this.channel.send([type, pack(value), heapUsed]);
    } catch (cause) {
      const what = type === 'quipt:threw' ? 'threw' : 'returned';
      const message = `The value that "${name}" ${what} cannot leave the worker: ${String(cause)}`;
      this.channel.send(['quipt:threw', pack(new TypeError(message, { cause })), heapUsed]);
    }
  }

  #load(): Promise<unknown> {
    return (this.#module ??= loadWorkerModule(this.path));
  }

  async #runSetup(): Promise<unknown> {
    const exports = await this.#load();
    await methodOf(exports, 'setup')?.(...(unpack(this.setupArgs) as unknown[]));
    return exports;
  }

  async #end(): Promise<void> {
    await this.#current;
    // A module that does not load has already failed every call made to it.
    const exports = await this.#load().catch(() => undefined);
    await methodOf(exports, 'teardown')?.();
    this.channel.release();
  }
}

/** Serves a farm's requests until it ends. */
export function serve(channel: ParentChannel): void {
  let server: Server | undefined;
  channel.listen((request) => {
    if (request[0] !== messages.CHILD_MESSAGE_INITIALIZE) return server?.handle(request);
    server = new Server(channel, request[1], request[2], request[3]);
  });
  process.on('uncaughtExceptionMonitor', (error) => {
    try {
      channel.send(['quipt:crashed', pack(error)]);
    } catch {
      // Node prints it to stderr, of which the farm reports the end.
    }
  });
}
