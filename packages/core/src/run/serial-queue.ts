type Step = () => unknown;

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/**
 * Runs steps one after another. A step runs at once unless an earlier one is still waiting, so
 * steps that return no promise cost none.
 */
export class SerialQueue {
  #tail: Promise<unknown> | undefined;

  /** @param onError Hears of a step that throws. Later steps still run. */
  constructor(private readonly onError: (error: unknown) => void) {}

  add(step: Step): void {
    if (this.#tail) return this.#waitFor(this.#tail.then(step));
    try {
      const result = step();
      if (isThenable(result)) this.#waitFor(Promise.resolve(result));
    } catch (error) {
      this.onError(error);
    }
  }

  async drain(): Promise<void> {
    while (this.#tail) await this.#tail;
  }

  #waitFor(work: Promise<unknown>): void {
    const tail = work.catch(this.onError).then(() => {
      if (this.#tail === tail) this.#tail = undefined;
    });
    this.#tail = tail;
  }
}
