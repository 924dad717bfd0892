/** What became of the time that a test file spent waiting, in milliseconds. */
export interface Waiting {
  /** Skipped for good: the file ended this much sooner. */
  skipped: number;
  /** Skipped at first, and waited out before the file touched the outside. */
  repaid: number;
  /** Really waited, which includes `repaid`. */
  waited: number;
  /** Why each part of `waited` could not be skipped, the largest first. */
  reasons: { reason: string; ms: number }[];
}
