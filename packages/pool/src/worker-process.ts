import { spawn, type ChildProcess } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import { COMMAND_FD, createMessageEncoder, EVENT_FD, MessageDecoder } from '@quipt/protocol';
import type { Command, WorkerEvent } from '@quipt/protocol';
import { Journal } from './journal';
import { reapWithHost } from './reaper';
import {
  workerEntryPath,
  type WorkerHandle,
  type WorkerExit,
  type WorkerListener,
} from './worker-handle';

const STDERR_TAIL = 4096;
/** A process that a test started may hold the worker's pipes open for ever. */
const DRAIN_MS = 100;
/** How often the journal of a silent worker is read, in milliseconds. */
const POLL_MS = 100;

/** All that a worker inherits when it starts and cannot be told later. */
const inheritance = (): string => JSON.stringify([process.cwd(), process.env]);

function nodeFlags(): string[] {
  if (process.execArgv.length === 0) return [];
  return (require('@quipt/worker') as typeof import('@quipt/worker')).childExecArgv();
}

function environmentOf(id: number): NodeJS.ProcessEnv {
  // A worker writes to pipes, so it cannot tell for itself that colours will show.
  const colors = process.stdout.isTTY && process.stdout.hasColors() ? { FORCE_COLOR: '1' } : {};
  return { ...colors, ...process.env, JEST_WORKER_ID: String(id), QUIPT_WORKER_ID: String(id) };
}

/** A child process that runs test files. Its stdout and stderr pass through the host's. */
export class WorkerProcess implements WorkerHandle {
  listener: WorkerListener | undefined;
  isAlive = true;
  readonly #inherited = inheritance();
  readonly #child: ChildProcess;
  readonly #commands: Writable;
  readonly #exited: Promise<void>;
  readonly #encode = createMessageEncoder();
  readonly #decoder = new MessageDecoder<WorkerEvent>();
  readonly #journal = Journal.open();
  #poll: NodeJS.Timeout | undefined;
  #unfinished = 0;
  #stderr = '';

  constructor(id: number) {
    this.#child = spawn(process.execPath, [...nodeFlags(), workerEntryPath()], {
      env: environmentOf(id),
      stdio: ['ignore', 'pipe', 'pipe', 'pipe', 'pipe', this.#journal?.fd ?? 'ignore'],
    });
    const { pid, stdio } = this.#child;
    if (pid !== undefined) this.#child.once('exit', reapWithHost(pid));

    // Writing to a dead worker fails, and its exit tells why.
    this.#commands = (stdio[COMMAND_FD] as Writable).on('error', () => undefined);
    this.#readEvents(stdio[EVENT_FD] as Readable);
    stdio[1]?.on('data', (chunk: Buffer) => process.stdout.write(chunk));
    stdio[2]?.on('data', (chunk: Buffer) => {
      this.#stderr = (this.#stderr + chunk.toString()).slice(-STDERR_TAIL);
      process.stderr.write(chunk);
    });
    this.#exited = this.#waitForExit().then((exit) => {
      this.isAlive = false;
      this.#readJournal();
      clearInterval(this.#poll);
      this.#journal?.close();
      this.listener?.onExit(exit);
    });
  }

  /** Whether a config file or a global set-up has since changed the folder or the environment. */
  get isOutdated(): boolean {
    return this.#inherited !== inheritance();
  }

  send(command: Command): void {
    this.#commands.write(this.#encode(command));
    if (command.type === 'run' && this.#unfinished++ === 0 && this.isAlive) {
      this.#poll = setInterval(() => this.#readJournal(), POLL_MS).unref();
    }
  }

  async stop(grace: number): Promise<void> {
    this.#commands.end();
    const timer = setTimeout(() => this.kill(), grace);
    await this.#exited;
    clearTimeout(timer);
  }

  kill(): void {
    this.#child.kill('SIGKILL');
  }

  #readEvents(stream: Readable): void {
    stream.on('error', () => this.kill());
    stream.on('data', (chunk: Buffer) => {
      let events: WorkerEvent[] = [];
      try {
        events = this.#decoder.push(chunk);
      } catch {
        this.#stderr += `\nSomething other than Quipt wrote to file descriptor ${EVENT_FD}.`;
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
      if (event.type === 'file-end' && --this.#unfinished === 0) clearInterval(this.#poll);
      this.listener?.onEvent(event);
    }
  }

  #waitForExit(): Promise<WorkerExit> {
    const child = this.#child;
    return new Promise((resolve) => {
      let timer: NodeJS.Timeout | undefined;
      const closePipes = (): void => child.stdio.forEach((stream) => stream?.destroy());
      child.on('error', (error) => (this.#stderr += error.message));
      child.once('exit', () => (timer = setTimeout(() => setImmediate(closePipes), DRAIN_MS)));
      child.once('close', (code, signal) => {
        clearTimeout(timer);
        resolve({ code, signal, stderr: this.#stderr });
      });
    });
  }
}
