import type { TestStatus } from '@quipt/protocol';
import type { ProfileTable } from '../../profile-tables';

/** All that the page shows. It is embedded as JSON, and only ever put into the page as text. */
export interface Report {
  title: string;
  startTime: number;
  duration: number;
  interrupted: boolean;
  counts: Record<TestStatus, number>;
  failures: Failure[];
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
export type ReportTest = [title: string, status: TestStatus, duration: number | null];

export interface Failure {
  title: string;
  path: string;
  project?: string;
  lines: Line[];
}

export type Line = [kind: LineKind, text: string];
export type LineKind = 'plain' | 'expected' | 'received' | 'code' | 'culprit' | 'frame';
