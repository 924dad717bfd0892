/** A callback with its arguments bound. */
export type Task = () => void;

interface Timer {
  task: Task;
  due: number;
  /** Set for timers that repeat. */
  period?: number;
}

/** The pending work of the legacy fake timers, and the rules for running it. */
export class Schedule {
  /** Milliseconds advanced so far. */
  now = 0;
  readonly ticks = new Map<number, Task>();
  readonly immediates = new Map<number, Task>();
  readonly timers = new Map<number, Timer>();

  /** `limit` is how many tasks one call may run before it assumes an endless loop. */
  constructor(private readonly limit: number) {}

  get size(): number {
    return this.ticks.size + this.immediates.size + this.timers.size;
  }

  runTicks(): void {
    this.#repeat('ticks', () => runFirst(this.ticks));
  }

  runImmediates(): void {
    this.#repeat('immediates', () => runFirst(this.immediates));
  }

  runAll(): void {
    this.runTicks();
    this.runImmediates();
    this.#repeat('timers', () => {
      if (!this.#runNextTimer(Infinity)) return false;
      this.runImmediates();
      this.runTicks();
      return true;
    });
  }

  /** Runs each immediate and timer that is pending now, once. */
  runPending(): void {
    const timers = [...this.timers];
    // An oddity kept for Jest's sake: immediates that the first one adds count as pending.
    runFirst(this.immediates);
    for (const id of [...this.immediates.keys()]) runOnce(this.immediates, id);
    for (const [id, timer] of timers.sort(([, a], [, b]) => a.due - b.due)) {
      this.now = timer.due;
      this.#runTimer(id);
    }
  }

  advanceBy(milliseconds: number): void {
    const end = this.now + milliseconds;
    this.#repeat('timers', () => this.#runNextTimer(end));
    this.now = end;
  }

  /** The timer that is due first; among equals, the oldest. */
  nextTimer(): { id: number; due: number } | undefined {
    let next: { id: number; due: number } | undefined;
    for (const [id, { due }] of this.timers) if (!next || due < next.due) next = { id, due };
    return next;
  }

  #runNextTimer(until: number): boolean {
    const next = this.nextTimer();
    if (!next || next.due > until) return false;
    this.now = next.due;
    this.#runTimer(next.id);
    return true;
  }

  #runTimer(id: number): void {
    const timer = this.timers.get(id);
    if (!timer) return;
    if (timer.period === undefined) this.timers.delete(id);
    else timer.due = this.now + timer.period;
    timer.task();
  }

  #repeat(kind: string, runOne: () => boolean): void {
    for (let count = 0; count < this.limit; count++) if (!runOne()) return;
    throw new Error(
      `Ran ${this.limit} ${kind}, and there are still more! Assuming we've hit an infinite recursion and bailing out...`,
    );
  }
}

/** Runs a queued task, unless it has run or been cancelled already. */
export function runOnce(queue: Map<number, Task>, id: number): void {
  const task = queue.get(id);
  queue.delete(id);
  task?.();
}

function runFirst(queue: Map<number, Task>): boolean {
  const first = queue.keys().next();
  if (!first.done) runOnce(queue, first.value);
  return !first.done;
}
