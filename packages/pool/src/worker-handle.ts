import type { Command, WorkerEvent, WorkerSetup } from '@quipt/protocol';
import type { Exit } from '@quipt/supervisor/internal';

export interface WorkerExit extends Exit {
  /** Says what happened at a place such as `in "adds"`, for a worker that is no process. */
  explain?: (place: string) => string;
}

export interface WorkerListener {
  onEvent(event: WorkerEvent): void;
  /** Called after the worker's last event. */
  onExit(exit: WorkerExit): void;
}

/** The host's hold on a worker: somewhere that test files run, one after another. */
export interface WorkerHandle {
  listener: WorkerListener | undefined;
  /** It shares the host's process, so it can be neither stopped nor replaced. */
  readonly isInBand?: boolean;
  /** The host's folder or environment has changed since it inherited them. */
  readonly isOutdated?: boolean;
  /** In band, the host cannot watch it. Tells it where it is, and how long it may stay there. */
  watchItself?(limit: number, place: string): void;
  send(command: Command): void;
  /** Lets it finish and exit, and kills it if that takes longer than `grace` milliseconds. */
  stop(grace: number): Promise<void>;
  kill(): void;
}

/** Where a pool gets its workers. */
export interface WorkerSource {
  /** @param id From 1. A worker that replaces another has the same. */
  start(id: number, setup: WorkerSetup): WorkerHandle;
  /** Called when the pool closes, after its workers have stopped. */
  close?(): void | Promise<void>;
}

/** The one place where the host side knows of the worker side. */
export const workerEntryPath = (): string => require.resolve('@quipt/runner/worker');
