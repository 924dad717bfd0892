import type { FileProfile } from './profile';
import type { Waiting } from './waiting';

export type TestStatus = 'passed' | 'failed' | 'pending' | 'todo';

/** One test's outcome, in the shape of Jest's `AssertionResult`. */
export interface TestCaseResult {
  ancestorTitles: string[];
  duration: number | null;
  failing: boolean;
  /** Plain copies of the thrown values. */
  failureDetails: unknown[];
  /** For each thrown value, its message and source-mapped stack, as `error.stack` reads. */
  failureMessages: string[];
  fullName: string;
  invocations: number;
  location: { line: number; column: number } | null;
  numPassingAsserts: number;
  retryReasons: string[];
  startAt: number | null;
  status: TestStatus;
  title: string;
  /** With `collectTests`: a real run would run this test. */
  wouldRun?: true;

  // Beyond Jest.
  /** It has both failed and passed: in its attempts, or in the runs of `--repeat`. */
  flaky?: true;
  /** For a test that passed on a retry: the `failureMessages` of each attempt that failed. */
  earlierFailures?: string[][];
  repeats?: Repeats;
  /** What it told `skipTest`. */
  skipReason?: string;
  /** Those of its screenshots that did not match. */
  screenshots?: FailedScreenshot[];
}

/** How a test or a file fared in the runs of `--repeat`. */
export interface Repeats {
  runs: number;
  failed: number;
  /** The runs in which it passed only on a retry. */
  rescued: number;
  /** The seed of the first run in which it failed, or else of the first that had to rescue it. */
  seed?: number;
}

/** The pictures of a screenshot that did not match, as PNG files in base64. */
export interface FailedScreenshot {
  name: string;
  expected?: string;
  received: string;
  difference?: string;
}

export interface SerializedError {
  message: string;
  /** Name, message and source-mapped frames, followed by any causes. */
  stack: string | null;
  code?: unknown;
  type?: string;
}

export interface ConsoleEntry {
  type: string;
  message: string;
  /** The source-mapped frames of the call, one `    at …` to a line. */
  origin: string;
}

export interface FileSnapshotResult {
  added: number;
  fileDeleted: boolean;
  matched: number;
  unchecked: number;
  uncheckedKeys: string[];
  unmatched: number;
  updated: number;
}

/** Something that a test file left open. */
export interface OpenHandle {
  /** Node's name for the resource, such as `TCPSERVERWRAP`. */
  message: string;
  /** Where it was opened. Only with `detectOpenHandles`. */
  stack?: string;
  /** It is a timer that was cancelled with its file, and so did no harm. */
  wasCancelled?: boolean;
}

/** One source's Istanbul counters. */
export interface PackedCoverage {
  /** JSON, made once per worker: text crosses far faster than the objects it stands for. */
  layout: string;
  counts: number[];
}

/** One source's V8 ranges, as offsets into the code that `layout` holds with its source map. */
export interface PackedV8Coverage {
  path: string;
  layout: string;
  functions: import('node:inspector').Profiler.FunctionCoverage[];
}

/** One test file's outcome, in the shape of Jest's `TestResult`. */
export interface FileResult {
  console?: ConsoleEntry[];
  /** By source file. */
  coverage?: Record<string, PackedCoverage>;
  displayName?: { name: string; color: string };
  /** Every failure of the file, formatted for a terminal. */
  failureMessage: string | null;
  leaks: boolean;
  memoryUsage?: number;
  numFailingTests: number;
  numPassingTests: number;
  numPendingTests: number;
  numTodoTests: number;
  openHandles: OpenHandle[];
  perfStats: { start: number; end: number; runtime: number; slow: boolean };
  skipped: boolean;
  snapshot: FileSnapshotResult;
  /** A failure of the file that belongs to no test. */
  testExecError?: SerializedError;
  testFilePath: string;
  testResults: TestCaseResult[];
  v8Coverage?: PackedV8Coverage[];

  // Beyond Jest.
  /** With `--profile`. */
  profile?: FileProfile;
  /** The worker that ran the file, from 1. */
  workerId?: number;
  /** The result was recorded by an earlier run with the same inputs. */
  reused?: boolean;
  /** With `--repeat`, for a file that had a `testExecError` in any run. */
  repeats?: Repeats;
  /** Absent if the file never waited. */
  waiting?: Waiting;
}
