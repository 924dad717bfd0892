import type {
  ConsoleEntry,
  FileResult,
  OpenHandle,
  SerializedError,
  TestCaseResult,
} from './file-result';
import type { RunConfig } from './global-config';
import type { Trace } from './reuse';

/** One test file to run. */
export interface Job {
  path: string;
  /** An index into `RunConfig.projects`. */
  project: number;
  /** Runs only the tests and blocks at these lines. */
  lines?: number[];
  /** Runs only these tests, by their index in the file's plan. */
  only?: number[];
  /** With `bailTests`: the file's other tests are skipped once this many have failed. */
  maxFailures?: number;
}

/** What a worker needs to know for all the jobs of a run. */
export interface WorkerSetup extends RunConfig {
  /** With `--onlyChanged` and its kin, coverage is limited to these two lists. */
  changedFiles?: string[];
  relatedSources?: string[];
  /** What `globalSetup` provided, packed: by the id of a project, and then by key. */
  provided?: Record<string, Record<string, string>>;
  /** Whether outcomes list the modules that the file loaded. */
  listLoadedFiles: boolean;
  /** With `--reuse`: outcomes have a trace, whose fingerprints leave out this folder's path. */
  recording?: { checkout: string };
}

export type Command =
  | { type: 'setup'; setup: WorkerSetup }
  | { type: 'run'; job: Job }
  | { type: 'invalidate'; paths: string[] };

/** A test as declared. Later events name it by its index in the plan. */
export interface PlannedTest {
  title: string;
  ancestorTitles: string[];
  mode?: 'skip' | 'only' | 'todo';
  failing?: true;
  location?: { line: number; column: number };
}

export type TestOutcome = Pick<
  TestCaseResult,
  'status' | 'duration' | 'numPassingAsserts' | 'startAt'
> &
  Partial<TestCaseResult>;

/** What the worker knows about a file beyond its tests and its console output. */
export interface FileOutcome extends Partial<
  Pick<FileResult, 'snapshot' | 'coverage' | 'v8Coverage' | 'memoryUsage' | 'waiting' | 'profile'>
> {
  error?: SerializedError;
  leaks?: boolean;
  loadedFiles?: string[];
  openHandles: OpenHandle[];
  /** The worker is not fit for another file: this one left something running, or memory is short. */
  retire: boolean;
  trace?: Trace;
}

/** What a worker is busy with, apart from a test. */
export type Activity = 'environment' | 'loading' | 'beforeAll' | 'afterAll' | 'finishing';

export type WorkerEvent =
  /** With the worker's own time, since events reach the host in batches. */
  | { type: 'file-start'; at: number }
  /** Shows progress, and sets the timeout by which the host judges the worker's silence. */
  | { type: 'progress'; timeout: number; activity?: Activity }
  | { type: 'plan'; tests: PlannedTest[] }
  | { type: 'test-start'; index: number }
  /** The usual end of a test, in short because a run may have very many. */
  | { type: 'test-pass'; index: number; startAt: number; duration: number; asserts: number }
  /** Sent again for a test that a late error fails after it had ended. */
  | { type: 'test-end'; index: number; outcome: TestOutcome }
  | { type: 'console'; entry: ConsoleEntry }
  | { type: 'file-end'; at: number; outcome: FileOutcome };

/** Where a worker's events go. */
export interface EventSink {
  emit(event: WorkerEvent): void;
  /** Hands over all events so far. They reach the host even if the worker dies straight after. */
  flush(): void;
}

/** The exports of the worker entry, by which the host runs tests in its own process. */
export interface WorkerEntry {
  createWorker(sink: EventSink): { handle(command: Command): Promise<void>; close(): void };
}
