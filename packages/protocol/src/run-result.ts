import type { FileResult, OpenHandle, SerializedError } from './file-result';
import type { ProjectConfig } from './project-config';

export interface SnapshotSummary {
  added: number;
  didUpdate: boolean;
  failure: boolean;
  filesAdded: number;
  filesRemoved: number;
  filesRemovedList: string[];
  filesUnmatched: number;
  filesUpdated: number;
  matched: number;
  total: number;
  unchecked: number;
  uncheckedKeysByFile: { filePath: string; keys: string[] }[];
  unmatched: number;
  updated: number;
}

/** A reason for which a run has failed that no file's result shows. */
export interface RunFailure {
  kind: 'coverage' | 'reporter' | 'snapshots' | 'teardown';
  title: string;
  message: string;
}

/** A whole run's outcome, in the shape of Jest's `AggregatedResult`. */
export interface RunResult {
  /** Istanbul's `CoverageMap`, when coverage was collected. */
  coverageMap?: unknown;
  numFailedTests: number;
  numFailedTestSuites: number;
  /** Beyond Jest, and absent if there are none. Each also counts as passed or as failed. */
  numFlakyTests?: number;
  numPassedTests: number;
  numPassedTestSuites: number;
  numPendingTests: number;
  numPendingTestSuites: number;
  numRuntimeErrorTestSuites: number;
  numTodoTests: number;
  numTotalTests: number;
  numTotalTestSuites: number;
  openHandles: OpenHandle[];
  runExecError?: SerializedError;
  /** Beyond Jest. Known only after `onRunComplete`, and absent if there are none. */
  runFailures?: RunFailure[];
  snapshot: SnapshotSummary;
  startTime: number;
  success: boolean;
  testResults: FileResult[];
  wasInterrupted: boolean;
}

/** A test file of a project, as reporters and sequencers see it: Jest's `Test`. */
export interface TestFile {
  path: string;
  context: { config: ProjectConfig };
  /** How long it took last time, in milliseconds. */
  duration?: number;
}
