import type { FailedScreenshot, TestStatus } from '@quipt/protocol';
import type { ProfileTable } from '../../profile-tables';

/** All that the page shows. It is embedded as JSON, and only ever put into the page as text. */
export interface Report {
  title: string;
  startTime: number;
  duration: number;
  interrupted: boolean;
  counts: Record<TestStatus, number>;
  /** How many of the passed and the failed are flaky. */
  flaky: number;
  failures: Failure[];
  /** The earlier failures of the tests that passed on a retry. */
  rescues: Failure[];
  files: ReportFile[];
  profile: ProfileTable[];
}

export interface ReportFile {
  path: string;
  project?: string;
  status: 'passed' | 'failed' | 'pending';
  worker: number;
  /** Milliseconds since the run began. */
  start: number;
  duration: number;
  reused?: boolean;
  tests: ReportTest[];
  logs: { type: string; message: string }[];
}

/** A tuple, since a run may have hundreds of thousands. */
export type ReportTest = [
  title: string,
  status: TestStatus,
  duration: number | null,
  remark?: Remark,
];

/** Why a test was skipped, or how often it has failed. */
export interface Remark {
  text: string;
  flaky?: true;
}

export interface Failure {
  title: string;
  path: string;
  project?: string;
  remark?: Remark;
  lines: Line[];
  screenshots?: FailedScreenshot[];
}

export type Line = [kind: LineKind, text: string];
export type LineKind = 'plain' | 'expected' | 'received' | 'code' | 'culprit' | 'frame';
