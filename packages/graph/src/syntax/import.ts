export type ImportKind =
  /** `require`, or a function like it. */
  | 'require'
  /** The syntax of ES modules, which may be compiled to `require`. */
  | 'import'
  /** Gone when the code runs. */
  | 'type'
  /** Named but not loaded, as by `jest.mock`. */
  | 'mention'
  /** A path that is read, as by `toMatchFileSnapshot`. */
  | 'data';

/** A place where one file names another. */
export interface Import {
  kind: ImportKind;
  specifier: string;
  /** The rest is computed. The specifier is only its start, and may be empty. */
  isPartial?: boolean;
}
