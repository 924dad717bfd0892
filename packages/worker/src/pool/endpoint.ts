import type { Readable } from 'node:stream';
import type { Exit } from '@quipt/supervisor/internal';
import type { WorkerPoolOptions } from '../options';
import type { Request } from '../wire/messages';

export interface ChildEvents {
  /** Anything at all: the module may use the channel too. */
  message: (message: unknown) => void;
  /** Comes once, after the last message. */
  exit: (exit: Exit) => void;
}

/** What a process and a thread have in common. */
export interface Endpoint {
  stdout: Readable | null;
  stderr: Readable | null;
  /** Throws if the request cannot be cloned. */
  send(request: Request): void;
  kill(): void;
}

export type Spawn = (id: number, options: WorkerPoolOptions, events: ChildEvents) => Endpoint;

/** The program that children run. */
export const childProgram = (): string => require.resolve('@quipt/worker/child');

/** A child's environment: its number, from 1, and no claim on the host's debug port. */
export function childEnv(id: number, { forkOptions }: WorkerPoolOptions): NodeJS.ProcessEnv {
  const env = { ...(forkOptions.env ?? process.env), JEST_WORKER_ID: String(id + 1) };
  const flags = forkOptions.env ? undefined : process.env.NODE_OPTIONS;
  if (flags === undefined) return env;
  const unwanted =
    /(?<=^|\s)--(?:inspect(?:-brk|-wait)?(?:=\S*)?|(?:inspect-port|input-type)[= ]\S*)(?=\s|$)/g;
  return { ...env, NODE_OPTIONS: flags.replace(unwanted, '') };
}
