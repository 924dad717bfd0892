export type InputKind =
  /** The content of a file. */
  | 'file'
  /** Whether a path leads to a file, a folder or nothing, and where that really is. */
  | 'entry'
  /** An entry, with its mode, its size if it is a file, and its text if it is a link. */
  | 'status'
  /** The names in a folder. */
  | 'listing'
  /** The names in a folder and in all below it. */
  | 'tree'
  /** A file or folder, unread: any write to it counts as a change. */
  | 'stamp'
  /** The value of an environment variable, or with the subject `*` the names of all. */
  | 'variable';

/** An input as it was found. It survives `JSON.stringify`. */
export type Fact = [
  kind: InputKind,
  /** An absolute path, or the name of a variable. */
  subject: string,
  fingerprint: string,
  /** While `stat` gives this, the fingerprint need not be taken again. Empty if it always must. */
  stamp: string,
  /** The source of the regular expression that limits a listing. */
  only?: string,
];

/** The fingerprint of what does not exist. */
export const ABSENT = 'absent';

/** The fingerprint of what cannot be told, such as a device. It never holds a second time. */
export const UNKNOWN = 'unknown';
