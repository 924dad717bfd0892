import type { TestIdentity } from './types';

/** Numbers each test's snapshots, and keeps what it takes to undo an attempt that is retried. */
export class Attempts {
  /** How many snapshots were taken under each name. */
  readonly counts = new Map<string, number>();
  /** Numbers that an undone attempt gave back. A later test of the same name may hold higher ones. */
  readonly #returned = new Map<string, number[]>();
  readonly #undo = new Map<TestIdentity, (() => void)[]>();

  /** The number of the next snapshot under `name`. */
  next(name: string, test: TestIdentity): number {
    let count = this.#returned.get(name)?.pop();
    if (count === undefined) this.counts.set(name, (count = (this.counts.get(name) ?? 0) + 1));
    const taken = count;
    this.onUndo(test, () => this.#returned.set(name, [...(this.#returned.get(name) ?? []), taken]));
    return count;
  }

  onUndo(test: TestIdentity, step: () => void): void {
    const steps = this.#undo.get(test);
    if (steps) steps.push(step);
    else this.#undo.set(test, [step]);
  }

  /** Takes back what one test did, or every test. */
  undo(test?: TestIdentity): void {
    for (const each of test === undefined ? [...this.#undo.keys()].reverse() : [test]) {
      for (const step of this.#undo.get(each)?.reverse() ?? []) step();
      this.#undo.delete(each);
    }
    if (test !== undefined) return;
    this.counts.clear();
    this.#returned.clear();
  }
}
