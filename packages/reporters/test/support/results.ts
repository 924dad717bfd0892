import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { FileResult, GlobalConfig, ProjectConfig, Reporter } from '@quipt/protocol';
import type { RunResult, TestCaseResult } from '@quipt/protocol';
import { formatFailures } from '../../src';

export const ROOT = '/home/ci/app';

export const globalConfig = (options: Partial<GlobalConfig> = {}) =>
  ({ rootDir: ROOT, seed: 7, testPathPatterns: [], ...options }) as GlobalConfig;

export const project = (rootDir = ROOT, options: Partial<ProjectConfig> = {}) =>
  ({ id: 'only', rootDir, cwd: rootDir, ...options }) as ProjectConfig;

/** A test named by its path, `block > title`. It fails when given failure messages. */
export function testCase(path: string, options: Partial<TestCaseResult> = {}): TestCaseResult {
  const titles = path.split(' > ');
  return {
    ancestorTitles: titles.slice(0, -1),
    duration: 0,
    failing: false,
    failureDetails: [],
    failureMessages: [],
    fullName: titles.join(' '),
    invocations: 1,
    location: null,
    numPassingAsserts: 0,
    retryReasons: [],
    startAt: null,
    status: options.failureMessages ? 'failed' : 'passed',
    title: titles.at(-1) ?? '',
    ...options,
  };
}

const NO_SNAPSHOTS = { added: 0, matched: 0, unchecked: 0, unmatched: 0, updated: 0 };

export function fileResult(path: string, tests: TestCaseResult[], more: Partial<FileResult> = {}) {
  const count = (status: string) => tests.filter((test) => test.status === status).length;
  const result: FileResult = {
    failureMessage: null,
    leaks: false,
    numFailingTests: count('failed'),
    numPassingTests: count('passed'),
    numPendingTests: count('pending'),
    numTodoTests: count('todo'),
    openHandles: [],
    perfStats: { start: 1000, end: 1020, runtime: 20, slow: false },
    skipped: false,
    snapshot: { ...NO_SNAPSHOTS, fileDeleted: false, uncheckedKeys: [] },
    testFilePath: `${ROOT}/${path}`,
    testResults: tests,
    ...more,
  };
  return { ...result, failureMessage: formatFailures(result, project(), globalConfig()) };
}

export function runResult(files: FileResult[]): RunResult {
  const sum = (count: (file: FileResult) => unknown) =>
    files.reduce((total, file) => total + Number(count(file)), 0);
  const failed = sum((file) => file.failureMessage !== null);
  const noFiles = { filesAdded: 0, filesRemoved: 0, filesUnmatched: 0, filesUpdated: 0 };
  return {
    numFailedTests: sum((file) => file.numFailingTests),
    numFailedTestSuites: failed,
    numPassedTests: sum((file) => file.numPassingTests),
    numPassedTestSuites: files.length - failed,
    numPendingTests: sum((file) => file.numPendingTests),
    numPendingTestSuites: 0,
    numRuntimeErrorTestSuites: sum((file) => Boolean(file.testExecError)),
    numTodoTests: sum((file) => file.numTodoTests),
    numTotalTests: sum((file) => file.testResults.length),
    numTotalTestSuites: files.length,
    openHandles: [],
    snapshot: {
      ...NO_SNAPSHOTS,
      ...noFiles,
      didUpdate: false,
      failure: false,
      filesRemovedList: [],
      total: 0,
      uncheckedKeysByFile: [],
    },
    startTime: Date.now(),
    success: failed === 0,
    testResults: files,
    wasInterrupted: false,
  };
}

/** Takes a reporter through a whole run. */
export async function replay(reporter: Reporter, files: FileResult[], config = project()) {
  const run = runResult(files);
  const context = { config };
  await reporter.onRunStart?.(run, { estimatedTime: 0, showStatus: true });
  for (const result of files) {
    await reporter.onTestResult?.({ path: result.testFilePath, context }, result, run);
  }
  await reporter.onRunComplete?.(new Set([context]), run);
}

/** What a reporter writes to stderr during a run. */
export async function outputOf(create: () => Reporter, files: FileResult[], config = project()) {
  const write = jest.spyOn(process.stderr, 'write').mockReturnValue(true);
  try {
    await replay(create(), files, config);
    return write.mock.calls.map(([text]) => String(text)).join('');
  } finally {
    write.mockRestore();
  }
}

/** Gives each test of the file an empty folder, and output without colour. */
export function useScratchFolder(): () => string {
  let folder = '';
  beforeEach(() => {
    process.env.FORCE_COLOR = '0';
    folder = realpathSync(mkdtempSync(join(tmpdir(), 'quipt-reporters-')));
  });
  afterEach(() => rmSync(folder, { recursive: true }));
  return () => folder;
}
