/** A file on its way to becoming code. */
export interface SourceFile {
  path: string;
  /** Its text, decoded and without a byte-order mark. */
  source: string;
  /** Whether it gets coverage counters. */
  instrument: boolean;
}
