import type { Kind } from '../kinds/kind';
import { commands, sources } from './commands';
import { coverage } from './coverage';
import { execution } from './execution';
import { modules } from './modules';
import type { Option, Options } from './option';
import { output, watching } from './output';
import { selection } from './selection';
import { snapshots, tests } from './tests';

/** Every option, under the headings of `--help` and the reference pages. */
export const subjects: Record<string, Options> = {
  Commands: commands,
  'Config sources': sources,
  'Choosing tests': selection,
  Running: execution,
  'Inside a test file': tests,
  Snapshots: snapshots,
  'Modules and transforms': modules,
  Coverage: coverage,
  Output: output,
  Watching: watching,
};

type Table = typeof commands &
  typeof sources &
  typeof selection &
  typeof execution &
  typeof tests &
  typeof snapshots &
  typeof modules &
  typeof coverage &
  typeof output &
  typeof watching;

/** Every option, by name. */
export const options: ReadonlyMap<string, Option> = new Map(
  Object.values(subjects).flatMap((subject) => Object.entries(subject)),
);

type ValuesExcept<Only> = {
  [
    Name in keyof Table as Table[Name] extends { only: Only } ? never : Name
  ]?: Table[Name]['kind'] extends Kind<infer Value> ? Value : never;
};

/** What a config file may say. */
export type Config = Omit<ValuesExcept<'flag'>, 'projects'> & {
  projects?: readonly (string | Config)[];
};

/** A parsed command line: the flags that were given, by their main names, and the other words. */
export type Arguments = ValuesExcept<'file'> & {
  _: string[];
  /** Each unknown `--name=value`, as typed. */
  extraFlags?: string[];
  /** Options that hold where neither a flag, the config nor its preset sets them. */
  defaults?: Config;
  /** The same as `collectCoverage`. */
  coverage?: boolean;
  /** The same as `color`. */
  colors?: boolean;
  /** The same as `testEnvironment`. */
  env?: string;
};
