import type { BuiltinOptions } from '@quipt/builtin-transformer/internal';

/** Whether the built-in transformer can do a configured one's job, and how. */
export interface Verdict {
  equivalent: boolean;
  reason: string;
  /** If not equivalent, our best match: for when the user insists, or the other is not installed. */
  options: BuiltinOptions;
  /** The configured transformer's settings: they shape the files that are left to it. */
  settings?: unknown;
  /** Jest counts coverage on its output, not on the source. */
  countsOutput?: boolean;
  /** It defines class fields from within the constructor, for a target without native ones. */
  lowersFields?: boolean;
}

/** Judges one entry of the `transform` option. Files in one folder with one extension agree. */
export type Judge = (path: string) => Verdict;
