import type * as Os from 'node:os';
import type { WorkerPoolOptions } from '../options';
import type { QueueChildMessage } from '../queues/task';
import * as messages from '../wire/messages';
import { pack, unpack } from '../wire/packet';
import { Life, type Death } from './life';
import type { MergedOutput } from './merged-output';

/** A call or, without a `method`, the request to set up. */
export interface Job extends Pick<QueueChildMessage, 'onEnd' | 'onCustomMessage'> {
  method?: string;
  args?: unknown[];
}

/** One place in a pool. A child that dies or grows too large is followed by another. */
export class Seat {
  /** The first one is under way. There are more only if `start()` meets a call. */
  readonly #jobs: Job[] = [];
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
      // The first job tries again, and is rejected with the cause.
    }
  }

  getWorkerId(): number {
    return this.id;
  }

  run(job: Job): void {
    if (this.#jobs.push(job) === 1) this.#send();
  }

  /** Ends this seat's children, and tells whether any had to be forced. */
  async end(): Promise<boolean> {
    this.#isEnding = true;
    for (const job of this.#jobs.splice(1)) job.onEnd(new Error('The farm was ended.'));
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
      sendJob(this.#life ?? this.#spawn(), this.#jobs[0]!);
    } catch (error) {
      // Later, so that a long queue of such calls does not become a deep recursion.
      const job = this.#jobs[0];
      queueMicrotask(() => job === this.#jobs[0] && this.#finish(error));
    }
  }

  #onReply([type, packet, heapUsed = 0]: messages.Reply): void {
    if (type === 'quipt:message') return this.#jobs[0]?.onCustomMessage(unpack(packet));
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
    const [job] = this.#jobs;
    if (!job) return;
    if (isRetriable && !this.#isEnding && this.#retries < this.options.maxRetries) {
      this.#retries++;
      return this.#send();
    }
    const attempts = this.#retries > 0 ? `, on the last of ${this.#retries + 1} attempts` : '';
    const message = `Worker ${this.id + 1} ${description} during "${job.method ?? 'setup'}"${attempts}.`;
    this.#finish(new Error(message, cause === undefined ? undefined : { cause }));
  }

  #finish(error: unknown, result?: unknown): void {
    const job = this.#jobs.shift();
    this.#retries = 0;
    if (this.#jobs.length > 0) this.#send();
    job?.onEnd(error, result);
  }
}

function sendJob({ child }: Life, { method, args }: Job): void {
  if (method === undefined) return child.send([messages.CHILD_MESSAGE_SET_UP]);
  try {
    child.send([messages.CHILD_MESSAGE_CALL, method, pack(args)]);
  } catch (cause) {
    const message = `The arguments of "${method}" cannot reach the worker: ${String(cause)}`;
    throw new TypeError(message, { cause });
  }
}
