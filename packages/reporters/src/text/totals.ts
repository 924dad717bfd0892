import type { RunResult } from '@quipt/protocol';
import { palette } from '../terminal/palette';
import { formatSkippedTime } from './waiting';
import { counted } from './words';

export interface TotalsOptions {
  /** In seconds. */
  estimatedTime?: number;
  roundTime?: boolean;
  /** Shown when given. */
  seed?: number;
}

type Part = [count: number, label: string, colour: 'red' | 'yellow' | 'green' | 'magenta'];

function row(title: string, parts: Part[], total: string | number): string {
  const { bold } = palette();
  const shown = parts
    .filter(([count]) => count > 0)
    .map(([count, label, colour]) => `${bold[colour](`${count} ${label}`)}, `);
  return `${bold(title.padEnd(13))}${shown.join('')}${total} total`;
}

function suitesRow(run: RunResult): string {
  const ran = run.numFailedTestSuites + run.numPassedTestSuites;
  const total = run.numTotalTestSuites;
  const parts: Part[] = [
    [run.numFailedTestSuites, 'failed', 'red'],
    [run.numPendingTestSuites, 'skipped', 'yellow'],
    [run.numPassedTestSuites, 'passed', 'green'],
  ];
  return row('Test Suites:', parts, ran === total ? total : `${ran} of ${total}`);
}

function testsRow(run: RunResult): string {
  const parts: Part[] = [
    [run.numFailedTests, 'failed', 'red'],
    [run.numPendingTests, 'skipped', 'yellow'],
    [run.numTodoTests, 'todo', 'magenta'],
    [run.numPassedTests, 'passed', 'green'],
  ];
  // After the total, since each is also among the passed or the failed.
  const flaky = run.numFlakyTests
    ? ` (${palette().bold.yellow(`${run.numFlakyTests} flaky`)})`
    : '';
  return row('Tests:', parts, run.numTotalTests) + flaky;
}

function snapshotsRow({ snapshot }: RunResult): string {
  const fate = snapshot.didUpdate ? 'removed' : 'obsolete';
  const colour = snapshot.didUpdate ? 'green' : 'yellow';
  const parts: Part[] = [
    [snapshot.unmatched, 'failed', 'red'],
    [snapshot.unchecked, fate, colour],
    [snapshot.filesRemoved, `${snapshot.filesRemoved === 1 ? 'file' : 'files'} ${fate}`, colour],
    [snapshot.updated, 'updated', 'green'],
    [snapshot.added, 'written', 'green'],
    [snapshot.matched, 'passed', 'green'],
  ];
  return row('Snapshots:', parts, snapshot.total);
}

function timeRow({ startTime }: RunResult, { estimatedTime = 0, roundTime }: TotalsOptions) {
  const { bold } = palette();
  const exact = (Date.now() - startTime) / 1000;
  const seconds = roundTime ? Math.floor(exact) : exact;
  const late = estimatedTime > 0 && seconds >= estimatedTime + 1;
  const time = late ? bold.yellow(`${seconds} s`) : `${seconds} s`;
  const estimate = seconds < estimatedTime ? `, estimated ${estimatedTime} s` : '';
  return `${bold('Time:')}        ${time}${estimate}`;
}

/** The counts of files, tests and snapshots, and the time since the run began. */
export function formatTotals(run: RunResult, options: TotalsOptions = {}): string {
  const { bold } = palette();
  const rows = [suitesRow(run), testsRow(run), snapshotsRow(run)];
  if (options.seed !== undefined) rows.unshift(`${bold('Seed:        ')}${options.seed}`);
  const reused = run.testResults.filter((file) => file.reused).length;
  if (reused > 0) rows.push(`${bold('Reused:      ')}${counted(reused, 'test suite')}`);
  const skipped = formatSkippedTime(run.testResults);
  if (skipped) rows.push(`${bold('Waiting:     ')}${skipped}`);
  return [...rows, timeRow(run, options)].join('\n');
}
