import type { FileResult, TestCaseResult } from '@quipt/protocol';
import { textOf, titleOf } from '../errors/format-failures';
import { failuresOfRun } from '../errors/run-failures';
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

/** What the format has no element for. */
function propertiesOf({ flaky, repeats }: Pick<TestCaseResult, 'flaky' | 'repeats'>): string[] {
  const rates = Object.entries<unknown>({ ...repeats }).map(([name, value]) => [
    `repeats.${name}`,
    value,
  ]);
  const properties = [...(flaky ? [['flaky', true]] : []), ...rates]
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${open('property', { name: String(name), value: String(value) })}/>`);
  return properties.length > 0 ? [parent(3, 'properties', {}, properties)] : [];
}

function outcomeOf(test: TestCaseResult): string[] {
  const { status, failureMessages, earlierFailures, retryReasons, skipReason } = test;
  if (status === 'pending') return [`${open('skipped', { message: skipReason })}/>`];
  if (status === 'todo') return ['<skipped message="todo"/>'];
  if (status === 'passed') {
    // A blob of an earlier release has only the errors that were logged.
    const attempts = earlierFailures?.map((texts) => texts.join('\n\n')) ?? retryReasons;
    return attempts.map((text) => problem('flakyFailure', text));
  }
  // Most readers take only one failure of a test.
  return [problem('failure', failureMessages.join('\n\n'))];
}

function countsOf(results: FileResult[]) {
  const sum = (count: (result: FileResult) => number) =>
    results.reduce((total, result) => total + count(result), 0);
  const flakes = sum(({ testResults }) => testResults.filter(({ flaky }) => flaky).length);
  const errors = sum(({ testExecError }) => (testExecError ? 1 : 0));
  return {
    tests: sum(({ testResults }) => testResults.length) + errors,
    failures: sum(({ numFailingTests }) => numFailingTests),
    errors,
    skipped: sum(({ numPendingTests, numTodoTests }) => numPendingTests + numTodoTests),
    flakes: flakes || undefined,
  };
}

function suite({ file, result }: FinishedFile, rootDir: string): string {
  const path = relativePath(rootDir, file.path);
  const project = file.context.config.displayName?.name;
  const classname = project ? `${project} ${path}` : path;
  const testCase = (name: string, duration: number | null, children: string[]) =>
    parent(2, 'testcase', { classname, name, file: path, time: seconds(duration) }, children);

  const children = result.testResults.map((test) =>
    testCase(titleOf(test), test.duration, [...propertiesOf(test), ...outcomeOf(test)]),
  );
  if (result.testExecError) {
    const error = problem('error', textOf(result.testExecError));
    children.push(testCase('Test suite failed to run', 0, [...propertiesOf(result), error]));
  }
  if (result.console?.length) {
    children.push(leaf('system-out', {}, result.console.map(({ message }) => message).join('\n')));
  }
  const { start, runtime } = result.perfStats;
  const timing = { time: seconds(runtime), timestamp: new Date(start).toISOString().slice(0, 19) };
  return parent(1, 'testsuite', { name: classname, ...countsOf([result]), ...timing }, children);
}

/** What failed outside any file, as a suite of erring tests: a reader knows no other kind of failure. */
function suiteOfRun(failures: ReturnType<typeof failuresOfRun>): string {
  const children = failures.map(({ title, message }) =>
    parent(2, 'testcase', { classname: 'The run', name: title, time: 0 }, [
      problem('error', message),
    ]),
  );
  const counts = { tests: failures.length, failures: 0, errors: failures.length, skipped: 0 };
  return parent(1, 'testsuite', { name: 'The run', ...counts, time: 0 }, children);
}

/** A run as JUnit XML: a suite to a file, and an erring test for a file that failed to run. */
export function renderJUnit({ config, files, run }: FinishedRun, name: string): string {
  const counts = countsOf(files.map(({ result }) => result));
  const failures = failuresOfRun(run);
  counts.tests += failures.length;
  counts.errors += failures.length;
  const attributes = { name, ...counts, time: seconds(Date.now() - run.startTime) };
  const suites = files.map((file) => suite(file, config.rootDir));
  if (failures.length > 0) suites.push(suiteOfRun(failures));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${parent(0, 'testsuites', attributes, suites)}\n`;
}
