import type { UpdateMode } from '../file/snapshot-file';

export interface SnapshotStateOptions {
  /** `all` is `-u`, `none` is `--ci`, and `new` writes only the snapshots that are missing. */
  updateSnapshot: UpdateMode;
  /** Options of pretty-format, over Jest's defaults for snapshots. */
  snapshotFormat?: Record<string, unknown>;
  /** The Prettier that formats a source after inline snapshots are written, if it is installed. */
  prettierPath?: string | null;
  /** Where `prettierPath` is looked up from. */
  rootDir?: string;
  /** Whether diffs show every line. */
  expand?: boolean;
  /** The test file. Inline snapshots are never written into node_modules, unless it is there. */
  testPath?: string;
  /**
   * The text that a file ran from, or nothing if its frames cannot be traced to one. Inline snapshots
   * go only into a file that still has it. By default it is what the file holds when a matcher runs.
   */
  sourceOf?: (path: string) => string | undefined;
  /** Hears of each snapshot file when it is read, or found to be absent. */
  onSourceRead?: (path: string) => void;
}

/** A test, to tell its attempts from those of others: an object that stands for it, or its name. */
export type TestIdentity = object | string;

export interface MatchOptions {
  /** The test's full name, and after a colon the hint, if there is one. */
  testName: string;
  testIdentity?: TestIdentity;
  received: unknown;
  /** In place of the test's name and count. */
  key?: string;
  isInline?: boolean;
  inlineSnapshot?: string;
  /** Its stack leads to the call of an inline matcher. Read only if there is something to write. */
  error?: Error;
  /** The test is meant to fail, so nothing is written or counted. */
  testFailing?: boolean;
}

export interface FileMatchOptions extends Pick<
  MatchOptions,
  'testName' | 'testIdentity' | 'received' | 'testFailing'
> {
  /** From the folder of the test file. */
  path: string;
}

export interface FileMatchResult extends Pick<MatchResult, 'pass' | 'actual' | 'expected'> {
  /** An earlier assertion of this file has settled it on another value, so `-u` cannot help. */
  isContested: boolean;
}

export interface MatchResult {
  pass: boolean;
  key: string;
  /** How many snapshots the test has taken under this name, this one included. */
  count: number;
  actual: string;
  /** Absent if there is no snapshot. */
  expected?: string;
}

/** What became of a test file's snapshots. */
export interface SnapshotCounts {
  added: number;
  matched: number;
  unmatched: number;
  updated: number;
  /** How many are obsolete, and which. */
  unchecked: number;
  uncheckedKeys: string[];
  /** No snapshot is left in the file. It is removed if the update mode is `all`. */
  fileDeleted: boolean;
}
