/** What keeps skipped time from being noticed. Each reason finishes "It could not skip because…". */
export interface Guard {
  /** Waits until real time has caught up with the file's clock. Call it before the outside is touched. */
  catchUp(reason: string): void;
  /** Catches up, and skips nothing more in this file. */
  stop(reason: string): void;
  /** Skips nothing until the function that it returns is called. */
  hold(reason: string): () => void;
}
