type Task = (signal: AbortSignal) => Promise<void>;

/** Runs one task at a time. A new task aborts the current one, and replaces any that waits. */
export class RunQueue {
  #waiting: Task | undefined;
  #current: AbortController | undefined;
  #drained: Promise<void> = Promise.resolve();

  /** @param onError Hears of a task that throws. Later tasks still run. */
  constructor(private readonly onError: (error: unknown) => void) {}

  get hasWaiting(): boolean {
    return this.#waiting !== undefined;
  }

  replace(task: Task): void {
    this.#waiting = task;
    this.#current?.abort();
    this.#drained = this.#drained.then(() => this.#runWaiting());
  }

  /** Aborts the current task and drops the waiting one. Resolves when nothing runs. */
  interrupt(): Promise<void> {
    this.#waiting = undefined;
    this.#current?.abort();
    return this.#drained;
  }

  async #runWaiting(): Promise<void> {
    const task = this.#waiting;
    this.#waiting = undefined;
    this.#current = new AbortController();
    await task?.(this.#current.signal).catch(this.onError);
    this.#current = undefined;
  }
}
