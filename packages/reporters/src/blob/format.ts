import type { FileResult, PackedV8Coverage, SerializedError } from '@quipt/protocol';

/**
 * A blob is gzipped JSON lines: a {@link Header}, then a {@link StoredFile} for each test file.
 * Gzip's checksum and length reveal damage. Paths are relative to the root, with forward slashes.
 *
 * Every format ever written must stay readable: add fields freely, but raise this number to
 * change what one means.
 */
export const FORMAT = 1;

/** What a shard was made from. Digests are of scripts and snapshots, by path. */
export interface Origin {
  /** `QUIPT_REVISION`, or else the git commit. */
  revision?: string;
  /** Git's hash of the commit's files. */
  tree?: string;
  /** The digests of tracked files that were not as committed. */
  edited: Record<string, string>;
  /** The digests of files that git neither tracks nor ignores; without git, of all files. */
  untracked: Record<string, string>;
  /** The files that the run itself wrote. */
  written: string[];
}

export interface Header {
  quiptBlob: number;
  shardIndex: number;
  shardCount: number;
  /** The checkout that the shard ran in, by which to rebase the paths inside messages. */
  rootDir: string;
  /** The test files of all shards together, sorted; once for each project that has the file. */
  allFiles: string[];
  /** The options that decide what a result means, which all shards of a run must share. */
  settings: { testNamePattern: string | null; coverageProvider: 'babel' | 'v8' | null };
  /** The first blobs of this format lack it. */
  origin?: Origin;
  fileCount: number;
  seed: number;
  startTime: number;
  endTime: number;
  wasInterrupted: boolean;
  runExecError?: SerializedError;
  removedSnapshotFiles: string[];
  /** Coverage refers to these by index. */
  layouts: string[];
}

/** Tells the projects of a config apart, in any checkout. */
export interface ProjectKey {
  rootDir: string;
  displayName: string | null;
}

export interface StoredFile {
  path: string;
  project: ProjectKey;
  result: Omit<FileResult, 'testFilePath' | 'failureMessage' | 'coverage' | 'v8Coverage'>;
  coverage?: { path: string; layout: number; counts: number[] }[];
  v8Coverage?: { path: string; layout: number; functions: PackedV8Coverage['functions'] }[];
}

/** One blob, read. */
export interface Shard {
  /** Its path within the folder of reports. */
  name: string;
  header: Header;
  files: StoredFile[];
}
