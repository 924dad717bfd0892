import type { TestCaseResult } from '@quipt/protocol';
import { formatError } from '../../errors/format-error';
import { textOf, titleOf } from '../../errors/format-failures';
import { failuresOfRun } from '../../errors/run-failures';
import { profileTables } from '../../profile-tables';
import { describeRecord, describeRepeats } from '../../text/flaky';
import { hasFailed } from '../../text/header';
import { relativePath } from '../../text/paths';
import type { FinishedFile, FinishedRun } from '../collecting-reporter';
import { withoutColour } from '../markup';
import type { Failure, Line, LineKind, Remark, Report, ReportFile, ReportTest } from './model';

// Read from the text, since a run without colour has no other marks.
const LINE_KINDS: [RegExp, LineKind][] = [
  [/^ *> +\d+ \||^ +\|\s*\^+$/, 'culprit'],
  [/^ +\d+ \|/, 'code'],
  [/^ +at .*[\d)]$/, 'frame'],
  [/^(?:- |(?:Expected|Snapshot(?! name))[\w ]*:)/, 'expected'],
  [/^(?:\+ |Received[\w ]*:)/, 'received'],
];

function linesOf(text: string, rootDir: string): Line[] {
  return withoutColour(formatError(text, { rootDir }))
    .trimEnd()
    .split('\n')
    .map((line) => line.replace(/^ {4}/, ''))
    .map((line) => [LINE_KINDS.find(([pattern]) => pattern.test(line))?.[1] ?? 'plain', line]);
}

const placeOf = ({ file }: FinishedFile, rootDir: string) => ({
  path: relativePath(rootDir, file.path),
  project: file.context.config.displayName?.name,
});

function remarkOn(test: TestCaseResult): Remark | undefined {
  const text = test.skipReason ?? describeRecord(test);
  return text ? { text: withoutColour(text), flaky: test.flaky } : undefined;
}

function failuresOf(finished: FinishedFile, rootDir: string) {
  const { testResults, testExecError, repeats } = finished.result;
  const failure = (title: string, texts: string[], remark?: Remark): Failure => ({
    title: withoutColour(title),
    ...placeOf(finished, rootDir),
    remark,
    lines: texts.flatMap((text) => [['plain', ''] as Line, ...linesOf(text, rootDir)]).slice(1),
  });
  const failures = testResults
    .filter(({ status }) => status === 'failed')
    .map((test): Failure => ({
      ...failure(titleOf(test), test.failureMessages, remarkOn(test)),
      screenshots: test.screenshots,
    }));
  if (testExecError) {
    const remark = repeats && { text: describeRepeats(repeats) ?? '' };
    failures.push(failure('Test suite failed to run', [textOf(testExecError)], remark));
  }
  const rescues = testResults
    .filter(({ status, earlierFailures }) => status === 'passed' && earlierFailures)
    .map((test) => failure(titleOf(test), test.earlierFailures!.flat(), remarkOn(test)));
  return { failures, rescues };
}

function testOf(test: TestCaseResult): ReportTest {
  const shown: ReportTest = [withoutColour(titleOf(test)), test.status, test.duration];
  const remark = remarkOn(test);
  if (remark) shown[3] = remark;
  return shown;
}

function fileOf(finished: FinishedFile, rootDir: string, startTime: number): ReportFile {
  const { result } = finished;
  return {
    ...placeOf(finished, rootDir),
    status: hasFailed(result) ? 'failed' : result.skipped ? 'pending' : 'passed',
    worker: result.workerId ?? 1,
    start: result.perfStats.start - startTime,
    duration: result.perfStats.runtime,
    reused: result.reused,
    tests: result.testResults.map(testOf),
    logs: (result.console ?? []).map(({ type, message }) => ({
      type,
      message: withoutColour(message),
    })),
  };
}

export function buildReport({ config, files, run }: FinishedRun, title: string): Report {
  const sorted = files.toSorted((a, b) => (a.file.path < b.file.path ? -1 : 1));
  const troubles = sorted.map((file) => failuresOf(file, config.rootDir));
  const failures = troubles.flatMap((each) => each.failures);
  for (const { title, message } of failuresOfRun(run).toReversed()) {
    failures.unshift({ title, path: '', lines: linesOf(message, config.rootDir) });
  }
  return {
    title,
    startTime: run.startTime,
    duration: Date.now() - run.startTime,
    interrupted: run.wasInterrupted,
    counts: {
      failed: run.numFailedTests,
      passed: run.numPassedTests,
      pending: run.numPendingTests,
      todo: run.numTodoTests,
    },
    flaky: run.numFlakyTests ?? 0,
    failures,
    rescues: troubles.flatMap((each) => each.rescues),
    files: sorted.map((file) => fileOf(file, config.rootDir, run.startTime)),
    profile: profileTables(run, config.rootDir, 20),
  };
}
