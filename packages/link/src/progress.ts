import type { ModuleKind } from './wrapper';

/** Runs a module's generator, which yields only when an import of its is still evaluating. */
function resume(steps: Iterator<Promise<unknown>>): Promise<void> | undefined {
  const step = steps.next();
  return step.done ? undefined : step.value.then(() => resume(steps));
}

/** How far one module has run, and what it has to wait for because of top-level `await`. */
export class Progress {
  static #count = 0;

  /** Settles when a module that had to wait has run to its end. Unset if there is no need to wait. */
  completion: Promise<void> | undefined;
  /** Whether the module is on the call stack, so that whoever imports it now is in a cycle with it. */
  isActive = false;

  readonly #order = Progress.#count++;
  /** The earliest module known to be in a cycle with this one. It is the last to finish. */
  #cycleRoot: Progress = this;
  #blockers: Promise<void>[] | undefined;

  /** Runs a module as far as it can go without waiting. `onResumed` follows if it did wait. */
  run(kind: ModuleKind, start: () => unknown, onResumed: () => void): void {
    const rest = this.whileActive(() => {
      const result = start();
      if (kind === 'importing-module') return resume(result as Iterator<Promise<unknown>>);
      return kind === 'async-module' ? (result as Promise<void>) : undefined;
    });
    if (!rest) return;
    this.completion = (async () => {
      await rest;
      this.completion = undefined;
      onResumed();
    })();
    // Importers report the failure, but one may have failed itself before it came to wait.
    this.completion.catch(() => undefined);
  }

  whileActive<Result>(work: () => Result): Result {
    const wasActive = this.isActive;
    this.isActive = true;
    try {
      return work();
    } finally {
      this.isActive = wasActive;
    }
  }

  /** Notes an import. A cycle that has been left counts as one module; one still open, as its parts. */
  dependOn(other: Progress): void {
    let root = other;
    while (!root.isActive && root.#cycleRoot !== root) root = root.#cycleRoot;
    if (root.isActive && root.#order < this.#cycleRoot.#order) this.#cycleRoot = root;
    const awaited = root.isActive ? other : root;
    if (!awaited.isActive && awaited.completion) (this.#blockers ??= []).push(awaited.completion);
  }

  get isBlocked(): boolean {
    return this.#blockers !== undefined;
  }

  unblocked(): Promise<unknown> {
    const blockers = this.#blockers ?? [];
    this.#blockers = undefined;
    return Promise.all(blockers);
  }
}
