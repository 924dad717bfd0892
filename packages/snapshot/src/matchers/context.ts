import type { matcherUtils } from '@quipt/expect';
import type { SnapshotState } from '../state/snapshot-state';

/** What the snapshot matchers read from `this`. */
export interface SnapshotContext {
  snapshotState?: SnapshotState;
  currentTestName?: string;
  currentConcurrentTestName?: () => string | undefined;
  currentTestIdentity?: () => object | undefined;
  /** The test is a `test.failing`. */
  testFailing?: boolean;
  isNot?: boolean;
  promise?: string;
  error?: Error;
  dontThrow?: () => void;
  equals(a: unknown, b: unknown, testers?: unknown[]): boolean;
  utils: typeof matcherUtils;
}

/** One call of a snapshot matcher, with its arguments sorted out. */
export interface Assertion {
  context: SnapshotContext;
  matcherName: string;
  isInline: boolean;
  properties?: object;
  hint?: string;
  hasPath?: boolean;
  inlineSnapshot?: string;
}

export interface MatcherResult {
  pass: boolean;
  message: () => string;
  name?: string;
  actual?: string;
  expected?: string;
}
