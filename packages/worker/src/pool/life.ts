import { clearTimeout, setTimeout } from 'node:timers';
import type { WorkerPoolOptions } from '../options';
import { CHILD_MESSAGE_END, type Reply } from '../wire/messages';
import { unpack } from '../wire/packet';
import type { Child, Exit } from './child';
import { spawnProcess } from './spawn-process';
import { spawnThread } from './spawn-thread';

/** How much of a child's stderr is kept to explain its death, in characters. */
const LAST_WORDS = 8000;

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
  readonly child: Child;
  /** Settles at the exit, with whether it was forced. */
  readonly over: Promise<boolean>;
  readonly #gracePeriod: number;
  #deadline: NodeJS.Timeout | undefined;
  #wasForced = false;
  #stderr = '';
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
    this.child.stderr?.on('data', (chunk) => {
      this.#stderr = (this.#stderr + String(chunk)).slice(-LAST_WORDS);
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

  #explain({ code, signal, error }: Exit): Death {
    const cause = this.#crash ?? error;
    const final = (description: string) => ({ description, cause, isRetriable: false });
    if (this.#wasForced) return final('was stopped by force when the farm ended');
    if (/heap out of memory|Reached heap limit/.test(this.#stderr + String(error))) {
      return final('ran out of memory');
    }
    if (signal) return final(`was killed by ${signal}`);
    if (code === null) return final(`could not start (${String(error)})`);
    const { message = this.#stderr.trim() } = (cause ?? {}) as Partial<Error>;
    const description = `exited with code ${code}${message ? ` (${message})` : ''}`;
    return { description, cause, isRetriable: code !== 0 };
  }
}
