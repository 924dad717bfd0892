let generation = 0;

/** Starts afresh, so that the next file's work is not taken for the last file's. */
export const forgetStores = (): void => void generation++;

/**
 * A page cannot follow work across an `await`. So whatever runs belongs to the test or hook that
 * began last, which is sound because a page runs its tests one at a time.
 */
export class AsyncLocalStorage<Store> {
  #store: Store | undefined;
  #generation = generation;

  run<Result>(store: Store, work: () => Result): Result {
    this.#store = store;
    this.#generation = generation;
    return work();
  }

  getStore(): Store | undefined {
    return this.#generation === generation ? this.#store : undefined;
  }
}
