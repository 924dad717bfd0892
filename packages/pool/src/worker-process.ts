import type { Readable, Writable } from 'node:stream';
import { COMMAND_FD, createMessageEncoder, EVENT_FD, MessageDecoder } from '@quipt/protocol';
import type { Command, WorkerEvent } from '@quipt/protocol';
import { Child } from '@quipt/supervisor/internal';
import { inheritance, type Launched } from './internal-launch';
import { Journal } from './journal';
import type { WorkerHandle, WorkerListener } from './worker-handle';

/** How often the journal of a silent worker is read, in milliseconds. */
const POLL_MS = 100;

/** A child process that runs test files. Its stdout and stderr pass through the host's. */
export class WorkerProcess implements WorkerHandle {
  listener: WorkerListener | undefined;
  readonly #inherited: string;
  readonly #child: Child;
  readonly #commands: Writable;
  readonly #exited: Promise<void>;
  readonly #encode = createMessageEncoder();
  readonly #decoder = new MessageDecoder<WorkerEvent>();
  readonly #journal: Journal | undefined;
  #poll: NodeJS.Timeout | undefined;
  #unfinished = 0;
  #fault = '';

  constructor({ process: child, journal, inherited }: Launched) {
    this.#child = new Child(child);
    this.#journal = journal === undefined ? undefined : new Journal(journal);
    this.#inherited = inherited;
    // Were an idle worker to keep the host alive, a hook that can never settle would go unnoticed.
    this.#child.hold(false);

    const { stdio } = this.#child.process;
    this.#commands = stdio[COMMAND_FD] as Writable;
    this.#readEvents(stdio[EVENT_FD] as Readable);
    stdio[1]?.on('data', (chunk: Buffer) => process.stdout.write(chunk));
    stdio[2]?.on('data', (chunk: Buffer) => process.stderr.write(chunk));
    this.#exited = this.#child.exited.then((exit) => {
      this.#readJournal();
      clearInterval(this.#poll);
      this.#journal?.close();
      this.listener?.onExit({ ...exit, stderr: exit.stderr + this.#fault });
    });
  }

  get isAlive(): boolean {
    return this.#child.isAlive;
  }

  /** Whether a config file or a global set-up has since changed the folder or the environment. */
  get isOutdated(): boolean {
    return this.#inherited !== inheritance();
  }

  send(command: Command): void {
    // What is sent in one turn wakes the worker once.
    if (this.#commands.writableCorked === 0) {
      this.#commands.cork();
      process.nextTick(() => this.#commands.uncork());
    }
    this.#commands.write(this.#encode(command));
    if (command.type === 'run' && this.#unfinished++ === 0 && this.isAlive) {
      this.#child.hold(true);
      this.#poll = setInterval(() => this.#readJournal(), POLL_MS).unref();
    }
  }

  async stop(grace: number): Promise<void> {
    this.#commands.end();
    this.#child.hold(true);
    this.#child.killAfter(grace);
    await this.#exited;
  }

  kill(): void {
    this.#child.kill();
  }

  #readEvents(stream: Readable): void {
    stream.on('error', () => this.kill());
    stream.on('data', (chunk: Buffer) => {
      let events: WorkerEvent[] = [];
      try {
        events = this.#decoder.push(chunk);
      } catch {
        this.#fault = `\nSomething other than Quipt wrote to file descriptor ${EVENT_FD}.`;
        this.kill();
      }
      this.#poll?.refresh();
      this.#pass(events);
    });
  }

  #readJournal(): void {
    if (this.#journal) this.#pass(this.#decoder.recover(this.#journal.read()));
  }

  #pass(events: WorkerEvent[]): void {
    for (const event of events) {
      if (event.type === 'file-end' && --this.#unfinished === 0) {
        clearInterval(this.#poll);
        this.#child.hold(false);
      }
      this.listener?.onEvent(event);
    }
  }
}
