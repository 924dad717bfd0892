import type { ForkOptions } from 'node:child_process';
import type * as Os from 'node:os';
import type { ResourceLimits } from 'node:worker_threads';
import type { QueueChildMessage, TaskQueue } from './queues/task';

/** The options of a pool, with their defaults filled in. */
export interface WorkerPoolOptions {
  /** Threads in place of processes. */
  enableWorkerThreads: boolean;
  /** Goes over our options for `fork`. Threads follow its `env`, `execArgv` and `silent`. */
  forkOptions: ForkOptions;
  /** A worker whose heap is larger after a call is replaced. In bytes; up to 1, a share of memory. */
  idleMemoryLimit?: number;
  /** How often a call is tried again after its worker crashed. By default 3. */
  maxRetries: number;
  /** By default one fewer than there are processors. */
  numWorkers: number;
  /** For threads. */
  resourceLimits: ResourceLimits;
  /** The arguments of the module's `setup`. */
  setupArgs: unknown[];
  /** How long a worker has to exit by itself, in milliseconds. By default 500. */
  workerGracefulExitTimeout: number;
}

/** What a farm asks of the pool that runs its calls. A worker gets one request at a time. */
export interface WorkerPoolInterface {
  send(
    workerId: number,
    request: QueueChildMessage['request'],
    onStart: QueueChildMessage['onStart'],
    onEnd: QueueChildMessage['onEnd'],
    onCustomMessage: QueueChildMessage['onCustomMessage'],
  ): void;
  getStdout(): NodeJS.ReadableStream;
  getStderr(): NodeJS.ReadableStream;
  start(): Promise<void>;
  end(): Promise<{ forceExited: boolean }>;
}

export interface WorkerFarmOptions extends Partial<WorkerPoolOptions> {
  /** Calls that give the same key go to the same worker. `null` leaves a call free. */
  computeWorkerKey?(method: string, ...args: unknown[]): string | null;
  /** Without it, the module is loaded in the parent too, to find its functions. */
  exposedMethods?: readonly string[];
  /** With `false`, workers write to the parent's stdout and stderr. */
  silent?: boolean;
  /** By default a `FifoQueue`. */
  taskQueue?: TaskQueue;
  /** Which idle worker gets a call: each in turn, which is the default, or the first. */
  workerSchedulingPolicy?: 'round-robin' | 'in-order';
  WorkerPool?: new (workerPath: string, options: WorkerPoolOptions) => WorkerPoolInterface;
}

/** Checks a farm's options, and fills in the defaults. */
export function poolOptions(options: WorkerFarmOptions): WorkerPoolOptions {
  const { availableParallelism } = require('node:os') as typeof Os;
  const { numWorkers = Math.max(availableParallelism() - 1, 1), silent } = options;
  if (!Number.isInteger(numWorkers) || numWorkers < 1) {
    throw new RangeError(`"numWorkers" must be a whole number from 1, but it is ${numWorkers}.`);
  }
  return {
    enableWorkerThreads: options.enableWorkerThreads ?? false,
    forkOptions: { ...(silent === undefined ? {} : { silent }), ...options.forkOptions },
    idleMemoryLimit: options.idleMemoryLimit,
    maxRetries: options.maxRetries ?? 3,
    numWorkers,
    resourceLimits: options.resourceLimits ?? {},
    setupArgs: options.setupArgs ?? [],
    workerGracefulExitTimeout: options.workerGracefulExitTimeout ?? 500,
  };
}
