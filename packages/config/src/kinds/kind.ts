/** How a flag takes its value from the command line. */
export type FlagSyntax =
  /** `--x`, `--no-x`, `--x=false`, `--x false`. */
  | 'switch'
  /** A switch that also takes a whole number. */
  | 'count'
  /** A switch that also takes any word. */
  | 'optional'
  | 'string'
  | 'number'
  | 'json'
  /** Every word up to the next flag. */
  | 'list'
  /** One word each time the flag is given. */
  | 'repeated';

/** What a value is made absolute against. */
export interface Context {
  rootDir: string;
  cwd: string;
  /** The project's own resolver, which may be the only one to know a module. */
  resolver?: string;
}

/** A family of values: how they are typed, recognised and brought to their final form. */
export interface Kind<Value> {
  /** The type, as the reference page and error messages show it. */
  label: string;
  syntax: FlagSyntax;
  /** A good value, as source text. */
  example: string;
  /** The keys that an object of this kind may have, where they are fixed. */
  keys?: readonly string[];
  accepts(value: unknown): value is Value;
  /** Gives the form that the rest of Quipt reads, or throws a {@link BadValue}. */
  settle?(value: Value, context: Context): unknown;
}

/** A value of the right type that cannot be used. The catcher adds the option and its place. */
export class BadValue extends Error {
  /** The piece of the value at fault, by which to find its line. */
  readonly part: string | undefined;

  constructor(message: string, part?: string) {
    super(message);
    this.part = part;
  }
}

export const isString = (value: unknown): value is string => typeof value === 'string';

export const isStrings = (value: unknown): value is readonly string[] =>
  Array.isArray(value) && value.every(isString);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A module's name, alone or with its options. */
export type Entry = string | readonly [name: string, options?: unknown];

export const isEntry = (value: unknown): value is Entry =>
  isString(value) || (Array.isArray(value) && isString(value[0]));

/** Both halves of an {@link Entry}. */
export const splitEntry = (entry: Entry): [name: string, options: unknown] =>
  isString(entry) ? [entry, {}] : [entry[0], entry[1] ?? {}];
