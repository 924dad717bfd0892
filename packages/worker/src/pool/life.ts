import { clearTimeout, setTimeout } from 'node:timers';
import { describeExit, ranOutOfMemory, type Exit } from '@quipt/supervisor/internal';
import type { WorkerPoolOptions } from '../options';
import { CHILD_MESSAGE_END, type Reply } from '../wire/messages';
import { unpack } from '../wire/packet';
import type { Endpoint } from './endpoint';
import { spawnProcess } from './spawn-process';
import { spawnThread } from './spawn-thread';

export interface Death {
  /** Completes "The worker …". */
  description: string;
  cause: unknown;
  /** A crash may not recur. A signal, a plain exit or a lack of memory is no accident. */
  isRetriable: boolean;
}

export interface LifeEvents {
  reply(reply: Reply): void;
  death(death: Death): void;
}

/** One process or thread, from its start to its exit. */
export class Life {
  readonly child: Endpoint;
  /** Settles at the exit, with whether it was forced. */
  readonly over: Promise<boolean>;
  readonly #gracePeriod: number;
  #deadline: NodeJS.Timeout | undefined;
  #wasForced = false;
  #crash: unknown;

  constructor(id: number, options: WorkerPoolOptions, events: LifeEvents) {
    let settle: (wasForced: boolean) => void;
    this.over = new Promise((resolve) => (settle = resolve));
    this.#gracePeriod = options.workerGracefulExitTimeout;
    this.child = (options.enableWorkerThreads ? spawnThread : spawnProcess)(id, options, {
      message: (message) => {
        if (!Array.isArray(message)) return;
        const reply = message as Reply;
        if (reply[0] === 'quipt:crashed') this.#crash = unpack(reply[1]);
        else events.reply(reply);
      },
      exit: (exit) => {
        clearTimeout(this.#deadline);
        events.death(this.#explain(exit));
        settle(this.#wasForced);
      },
    });
  }

  /** Asks the child to tear down and exit, and makes it exit if it takes too long. */
  end(): void {
    if (this.#deadline) return;
    this.child.send([CHILD_MESSAGE_END]);
    this.#deadline = setTimeout(() => {
      this.#wasForced = true;
      this.child.kill();
    }, this.#gracePeriod);
  }

  #explain(exit: Exit): Death {
    const cause = this.#crash ?? exit.error;
    const final = (description: string) => ({ description, cause, isRetriable: false });
    if (this.#wasForced) return final('was stopped by force when the farm ended');
    if (exit.signal || exit.code === null || ranOutOfMemory(exit)) return final(describeExit(exit));
    const { message = exit.stderr.trim() } = (cause ?? {}) as Partial<Error>;
    const description = describeExit(exit) + (message ? ` (${message})` : '');
    return { description, cause, isRetriable: exit.code !== 0 };
  }
}
