import { stripVTControlCharacters } from 'node:util';
import type {
  FileResult,
  GlobalConfig,
  RunResult,
  TestCaseResult,
  TestFile,
} from '@quipt/protocol';
import { formatFrame, type ErrorContext } from '../errors/format-error';
import { errorContext, textOf, titleOf } from '../errors/format-failures';
import { parseFrames, topPlace } from '../errors/frames';
import { parseError } from '../errors/parse-error';
import { failuresOfRun } from '../errors/run-failures';
import { palette } from '../terminal/palette';
import { formatConsole } from '../text/console';
import { formatDisplayName, hasFailed } from '../text/header';
import { relativePath } from '../text/paths';
import { layOutTree, statusIcons, titleWithTime } from '../text/test-tree';
import { ConsoleReporter } from './console-reporter';
import { command, group, inert } from './workflow-commands';

function annotation(level: string, title: string, text: string, context: ErrorContext): string {
  const { message, stack } = parseError(text);
  const frames = parseFrames(stack);
  const inTestFile = frames.filter(({ place }) => place?.path === context.testPath);
  const properties = { file: context.testPath, line: topPlace(inTestFile)?.line, title };
  const body = [message, ...frames.map((frame) => `    ${formatFrame(frame, context)}`)].join('\n');
  return `\n${command(level, properties, stripVTControlCharacters(body))}`;
}

/** Whether no other annotation tells of a test's earlier failures. */
const isFlakyInSilence = ({ status, earlierFailures, retryReasons }: TestCaseResult): boolean =>
  status === 'passed' && earlierFailures !== undefined && retryReasons.length === 0;

function annotations({ testResults, testExecError }: FileResult, context: ErrorContext): string[] {
  const lines = testResults.flatMap((test) => [
    ...test.retryReasons.map((text, index) =>
      annotation('warning', `RETRY ${index + 1}: ${titleOf(test)}`, text, context),
    ),
    ...(isFlakyInSilence(test) ? test.earlierFailures![0]! : []).map((text) =>
      annotation('warning', `FLAKY: ${titleOf(test)}`, text, context),
    ),
    ...test.failureMessages.map((text) => annotation('error', titleOf(test), text, context)),
  ]);
  if (testExecError) {
    lines.push(annotation('error', 'Test suite failed to run', textOf(testExecError), context));
  }
  return lines;
}

/** Annotates failures. With `silent: false` it also logs every file, folded into groups. */
export class GitHubActionsReporter extends ConsoleReporter {
  readonly #config: GlobalConfig;
  readonly #silent: boolean;
  readonly #failureGroups: string[] = [];

  constructor(globalConfig: GlobalConfig, options: Record<string, unknown> = {}) {
    super();
    this.#config = globalConfig;
    this.#silent = options.silent !== false;
  }

  override onTestResult({ context: { config } }: TestFile, result: FileResult): void {
    const context = errorContext(result, config, this.#config);
    const lines = annotations(result, context);
    if (!this.#silent) {
      const name = formatDisplayName(config) + relativePath(config.rootDir, result.testFilePath);
      lines.push(this.#formatFile(name, result, context));
      if (result.failureMessage) {
        this.#failureGroups.push(group(`Errors thrown in ${name}`, [result.failureMessage]));
      }
    }
    if (lines.length > 0) this.log(lines.join('\n'));
  }

  override onRunComplete(): void {
    if (this.#failureGroups.length > 0) this.log(`\n${this.#failureGroups.join('\n')}`);
  }

  onVerdict(run: RunResult): void {
    for (const { title, message } of failuresOfRun(run)) {
      this.log(command('error', { title }, stripVTControlCharacters(message)));
    }
  }

  /** A failing file stays unfolded. */
  #formatFile(name: string, result: FileResult, context: ErrorContext): string {
    const { bold } = palette();
    const icons = statusIcons();
    const failed = hasFailed(result);
    const logs = result.console?.length ? [formatConsole(result.console, context, '    ')] : [];
    const tree = layOutTree(
      result.testResults,
      (tests) => tests.map((test) => `${icons[test.status]} ${titleWithTime(test)}`),
      failed ? '    ' : '  ',
    );
    const title = `${name} (${result.perfStats.runtime} ms)`;
    return failed
      ? inert([`  ${bold.red.inverse('FAIL')} ${title}`, ...logs, ...tree].join('\n'))
      : group(`${bold.green.inverse('PASS')} ${title}`, [...logs, ...tree]);
  }
}
