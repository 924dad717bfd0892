import type * as Threads from 'node:worker_threads';
import type { Reply, Request } from './messages';

/** A child's end of the line to its farm. */
export interface ParentChannel {
  /** Throws if the reply cannot be cloned. */
  send(reply: Reply): void;
  listen(listener: (request: Request) => void): void;
  /** Lets the child exit once it has nothing else to do. */
  release(): void;
}

/** The line to the parent of this thread or process, if there is a parent. */
export function parentChannel(child: NodeJS.Process = process): ParentChannel | undefined {
  const { parentPort } = require('node:worker_threads') as typeof Threads;
  if (parentPort) {
    return {
      send: (reply) => parentPort.postMessage(reply),
      listen: (listener) => void parentPort.on('message', listener),
      release: () => parentPort.unref(),
    };
  }
  const send = child.send?.bind(child);
  if (!send) return undefined;
  return {
    send: (reply) => void send(reply),
    listen(listener) {
      child.on('message', listener as (message: unknown) => void);
      // No child outlives its farm.
      child.on('disconnect', () => child.exit(1));
    },
    release: () => child.channel?.unref(),
  };
}
