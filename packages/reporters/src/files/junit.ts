import type { FileResult, TestCaseResult } from '@quipt/protocol';
import { textOf, titleOf } from '../errors/format-failures';
import { relativePath } from '../text/paths';
import type { FinishedFile, FinishedRun } from './collecting-reporter';
import { escapeAttribute, escapeText, withoutColour } from './markup';

type Attributes = Record<string, string | number | undefined>;

function open(name: string, attributes: Attributes): string {
  let text = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) text += ` ${key}="${escapeAttribute(String(value))}"`;
  }
  return text;
}

const leaf = (name: string, attributes: Attributes, text: string) =>
  `${open(name, attributes)}>${escapeText(text)}</${name}>`;

function parent(depth: number, name: string, attributes: Attributes, children: string[]): string {
  if (children.length === 0) return `${open(name, attributes)}/>`;
  const margin = `\n${'  '.repeat(depth)}`;
  return `${open(name, attributes)}>${margin}  ${children.join(`${margin}  `)}${margin}</${name}>`;
}

const seconds = (milliseconds: number | null) => (milliseconds ?? 0) / 1000;

const problem = (name: string, text: string) =>
  leaf(name, { message: withoutColour(text).trimStart().split('\n', 1)[0] }, text);

function outcomeOf({ status, failureMessages, retryReasons }: TestCaseResult): string[] {
  if (status === 'pending') return ['<skipped/>'];
  if (status === 'todo') return ['<skipped message="todo"/>'];
  if (status === 'passed') return retryReasons.map((text) => problem('flakyFailure', text));
  // Most readers take only one failure of a test.
  return [problem('failure', failureMessages.join('\n\n'))];
}

function countsOf(results: FileResult[]) {
  const sum = (count: (result: FileResult) => number) =>
    results.reduce((total, result) => total + count(result), 0);
  const errors = sum(({ testExecError }) => (testExecError ? 1 : 0));
  return {
    tests: sum(({ testResults }) => testResults.length) + errors,
    failures: sum(({ numFailingTests }) => numFailingTests),
    errors,
    skipped: sum(({ numPendingTests, numTodoTests }) => numPendingTests + numTodoTests),
  };
}

function suite({ file, result }: FinishedFile, rootDir: string): string {
  const path = relativePath(rootDir, file.path);
  const project = file.context.config.displayName?.name;
  const classname = project ? `${project} ${path}` : path;
  const testCase = (name: string, duration: number | null, children: string[]) =>
    parent(2, 'testcase', { classname, name, file: path, time: seconds(duration) }, children);

  const children = result.testResults.map((test) =>
    testCase(titleOf(test), test.duration, outcomeOf(test)),
  );
  if (result.testExecError) {
    const error = problem('error', textOf(result.testExecError));
    children.push(testCase('Test suite failed to run', 0, [error]));
  }
  if (result.console?.length) {
    children.push(leaf('system-out', {}, result.console.map(({ message }) => message).join('\n')));
  }
  const { start, runtime } = result.perfStats;
  const timing = { time: seconds(runtime), timestamp: new Date(start).toISOString().slice(0, 19) };
  return parent(1, 'testsuite', { name: classname, ...countsOf([result]), ...timing }, children);
}

/** A run as JUnit XML: a suite to a file, and an erring test for a file that failed to run. */
export function renderJUnit({ config, files, run }: FinishedRun, name: string): string {
  const counts = countsOf(files.map(({ result }) => result));
  const attributes = { name, ...counts, time: seconds(Date.now() - run.startTime) };
  const suites = files.map((file) => suite(file, config.rootDir));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${parent(0, 'testsuites', attributes, suites)}\n`;
}
