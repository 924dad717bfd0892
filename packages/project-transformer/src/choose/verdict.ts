import type { BuiltinOptions, ConstructName } from '@quipt/builtin-transformer/internal';

/** How the built-in transformer imitates a configured one, and where the imitation ends. */
export interface Imitation {
  options: BuiltinOptions;
  /** The configured transformer's settings: they shape the files that are left to it. */
  settings?: unknown;
  /** A file with any of these is left to it. */
  unlike?: ConstructName[];
  /** Why every file is left to it, for as long as it is installed. */
  doubt?: string;
  /** Jest counts coverage on its output, not on the source. */
  countsOutput?: boolean;
}

/** Whether the built-in transformer can do a configured one's job, and how. */
export interface Verdict extends Imitation {
  /** If not, `options` are our best match, for when the user insists. */
  equivalent: boolean;
  reason: string;
}

/** Judges one entry of the `transform` option. Files in one folder with one extension agree. */
export type Judge = (path: string) => Verdict;

/** The names whose condition holds. */
export const where = (conditions: Partial<Record<ConstructName, unknown>>): ConstructName[] =>
  (Object.keys(conditions) as ConstructName[]).filter((name) => conditions[name]);
