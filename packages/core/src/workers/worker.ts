import type { Command, WorkerEvent } from '@quipt/protocol';

export interface WorkerExit {
  code: number | null;
  signal: NodeJS.Signals | null;
  /** The last of what it wrote to stderr, where a native crash leaves its reason. */
  stderr: string;
}

export interface WorkerListener {
  onEvent(event: WorkerEvent): void;
  /** Called after the worker's last event. */
  onExit(exit: WorkerExit): void;
}

/** Somewhere that test files run, one after another. */
export interface Worker {
  listener: WorkerListener | undefined;
  readonly isAlive: boolean;
  send(command: Command): void;
  /** Lets it finish and exit, and kills it if that takes longer than `grace` milliseconds. */
  stop(grace: number): Promise<void>;
  kill(): void;
}

/** The one place where the host side knows of the worker side. */
export const workerEntryPath = (): string => require.resolve('@quipt/runner/worker');
