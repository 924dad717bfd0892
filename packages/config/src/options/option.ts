import type { Kind } from '../kinds/kind';

/** All that is known about one option. Parsing, checking, `--help` and the docs read only this. */
export interface Option<Value = unknown> {
  kind: Kind<Value>;
  /** One sentence, for `--help` and the reference. */
  about: string;
  /** Further Markdown, for the reference alone. */
  details?: string;
  /** Which config receives it: each project's, the run's, or both. Absent, it steers loading. */
  scope?: 'project' | 'run' | 'both';
  /** Absent, it is both a flag and a key of config files. */
  only?: 'flag' | 'file';
  /** Other spellings of the flag. A single letter takes one dash. */
  aliases?: readonly string[];
  /** A function where the default depends on the machine. */
  default?: Value | (() => Value);
  /** The default in words, where its value would not explain it. */
  defaultText?: string;
  /** Jest has no such option. */
  beyondJest?: true;
  /** Accepted so that Jest's configs load, but nothing reads it. `about` says why. */
  inert?: true;
}

/** The options of one subject, by name. */
export type Options = Record<string, Option>;

export const defaultOf = (option: Option): unknown =>
  typeof option.default === 'function' ? (option.default as () => unknown)() : option.default;
