import type * as Os from 'node:os';
import type { WorkerPoolOptions } from '../options';
import type { QueueChildMessage } from '../queues/task';
import * as messages from '../wire/messages';
import { pack, unpack } from '../wire/packet';
import { Life, type Death } from './life';
import type { MergedOutput } from './merged-output';

/** A call or, without a `method`, the request to set up. */
export interface Call extends Pick<QueueChildMessage, 'onEnd' | 'onCustomMessage'> {
  method?: string;
  args?: unknown[];
}

/** One place in a pool. A child that dies or grows too large is followed by another. */
export class Seat {
  /** The first one is under way. There are more only if `start()` meets a call. */
  readonly #calls: Call[] = [];
  readonly #lives = new Set<Life>();
  readonly #heapLimit: number;
  #life: Life | undefined;
  #retries = 0;
  #isEnding = false;

  constructor(
    readonly id: number,
    readonly path: string,
    readonly options: WorkerPoolOptions,
    readonly output: { stdout: MergedOutput; stderr: MergedOutput },
  ) {
    const { idleMemoryLimit: limit = Infinity } = options;
    this.#heapLimit = limit <= 1 ? limit * (require('node:os') as typeof Os).totalmem() : limit;
    try {
      this.#spawn();
    } catch {
      // The first call tries again, and is rejected with the cause.
    }
  }

  getWorkerId(): number {
    return this.id;
  }

  run(call: Call): void {
    if (this.#calls.push(call) === 1) this.#send();
  }

  /** Ends this seat's children, and tells whether any had to be forced. */
  async end(): Promise<boolean> {
    this.#isEnding = true;
    for (const call of this.#calls.splice(1)) call.onEnd(new Error('The farm was ended.'));
    this.#life?.end();
    return (await Promise.all(Array.from(this.#lives, (life) => life.over))).includes(true);
  }

  #spawn(): Life {
    const life = new Life(this.id, this.options, {
      reply: (reply) => life === this.#life && this.#onReply(reply),
      death: (death) => {
        this.#lives.delete(life);
        if (life === this.#life) this.#onDeath(death);
      },
    });
    this.#lives.add(life);
    this.output.stdout.add(life.child.stdout);
    this.output.stderr.add(life.child.stderr);
    try {
      const [setupArgs, reportHeap] = [pack(this.options.setupArgs), this.#heapLimit < Infinity];
      life.child.send([messages.CHILD_MESSAGE_INITIALIZE, this.path, setupArgs, reportHeap]);
    } catch (cause) {
      life.child.kill();
      throw new TypeError(`"setupArgs" cannot reach the worker: ${String(cause)}`, { cause });
    }
    return (this.#life = life);
  }

  #send(): void {
    try {
      sendCall(this.#life ?? this.#spawn(), this.#calls[0]!);
    } catch (error) {
      // Later, so that a long queue of such calls does not become a deep recursion.
      const call = this.#calls[0];
      queueMicrotask(() => call === this.#calls[0] && this.#finish(error));
    }
  }

  #onReply([type, packet, heapUsed = 0]: messages.Reply): void {
    if (type === 'quipt:message') return this.#calls[0]?.onCustomMessage(unpack(packet));
    if (type !== 'quipt:returned' && type !== 'quipt:threw') return;
    if (heapUsed > this.#heapLimit) {
      this.#life?.end();
      this.#life = undefined;
    }
    if (type === 'quipt:threw') this.#finish(unpack(packet));
    else this.#finish(null, unpack(packet));
  }

  #onDeath({ description, cause, isRetriable }: Death): void {
    this.#life = undefined;
    const [call] = this.#calls;
    if (!call) return;
    if (isRetriable && !this.#isEnding && this.#retries < this.options.maxRetries) {
      this.#retries++;
      return this.#send();
    }
    const attempts = this.#retries > 0 ? `, on the last of ${this.#retries + 1} attempts` : '';
    const message = `Worker ${this.id + 1} ${description} during "${call.method ?? 'setup'}"${attempts}.`;
    this.#finish(new Error(message, cause === undefined ? undefined : { cause }));
  }

  #finish(error: unknown, result?: unknown): void {
    const call = this.#calls.shift();
    this.#retries = 0;
    if (this.#calls.length > 0) this.#send();
    call?.onEnd(error, result);
  }
}

function sendCall({ child }: Life, { method, args }: Call): void {
  if (method === undefined) return child.send([messages.CHILD_MESSAGE_SET_UP]);
  try {
    child.send([messages.CHILD_MESSAGE_CALL, method, pack(args)]);
  } catch (cause) {
    const message = `The arguments of "${method}" cannot reach the worker: ${String(cause)}`;
    throw new TypeError(message, { cause });
  }
}
