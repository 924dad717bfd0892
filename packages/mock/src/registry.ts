import type { Realm } from './realm';

/** What the mocks of one mocker share. It refers to no mock that is not a live spy. */
export class Registry {
  /** The number of calls to all mocks so far. */
  calls = 0;
  /** Raising one of these clears, or resets, every mock: each compares it when next used. */
  clearings = 0;
  resets = 0;
  readonly #undos = new Set<() => void>();

  constructor(readonly realm: Realm) {}

  /** Notes how to undo a change to an object. The function returned does so, at most once. */
  onRestore(undo: () => void): () => void {
    this.#undos.add(undo);
    return () => {
      if (this.#undos.delete(undo)) undo();
    };
  }

  /** Undoes the latest change first, so that changes to one property unwind to its original. */
  restoreAll(): void {
    for (const undo of [...this.#undos].reverse()) {
      this.#undos.delete(undo);
      undo();
    }
  }
}
