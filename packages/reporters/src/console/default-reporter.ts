import type { FileResult, GlobalConfig, ProjectConfig, RunResult } from '@quipt/protocol';
import type { TestCaseResult, TestFile } from '@quipt/protocol';
import type { RunStartOptions } from '../base-reporter';
import { errorContext, formatRetries } from '../errors/format-failures';
import { palette } from '../terminal/palette';
import { Progress } from '../terminal/progress';
import { isInteractive } from '../terminal/streams';
import { formatConsole } from '../text/console';
import { formatHeader } from '../text/header';
import { formatSkipReasons } from '../text/skipped';
import { formatFileSnapshots } from '../text/snapshots';
import { formatTestTree } from '../text/test-tree';
import { asLines } from '../text/words';
import { ConsoleReporter } from './console-reporter';

/**
 * Prints each file's verdict, logs and failures as it ends, and live progress on a terminal.
 * Subclasses written for Jest's reporter find the members that they override under the same names.
 */
export class DefaultReporter extends ConsoleReporter {
  protected readonly _globalConfig: GlobalConfig;
  #progress?: Progress;
  /** The lines of the file being printed, which go out in one write. */
  #batch?: string[];

  constructor(globalConfig: GlobalConfig) {
    super();
    this._globalConfig = globalConfig;
  }

  override log(message: string): void {
    if (this.#batch) this.#batch.push(message);
    else if (this.#progress) this.#progress.print(`${message}\n`);
    else super.log(message);
  }

  override onRunStart(run: RunResult, options: RunStartOptions): void {
    if (this.showsProgress()) this.#progress = new Progress(run, options);
  }

  override onTestStart(file: TestFile): void {
    this.#progress?.fileStarted(file);
  }

  override onTestCaseResult(file: TestFile, result: TestCaseResult): void {
    this.#progress?.testFinished(file, result);
  }

  override onTestResult(file: TestFile, result: FileResult, soFar: RunResult): void {
    this.#progress?.fileFinished(file, soFar);
    if (!this.shows(result)) return;
    const { config } = file.context;
    const lines: string[] = (this.#batch = []);
    try {
      this.printTestFileHeader(file.path, config, result);
      if (this.listsTests(config) && !result.testExecError) {
        this.log(asLines(formatTestTree(result.testResults, this._globalConfig.expand)));
      } else {
        for (const line of formatSkipReasons(result.testResults)) this.log(line);
      }
      this.printTestFileFailureMessage(file.path, config, result);
    } finally {
      this.#batch = undefined;
    }
    if (lines.length > 0) this.log(lines.join('\n'));
  }

  override onRunComplete(): void {
    this.#progress?.close();
    this.#progress = undefined;
  }

  /** Prints retried failures, the PASS or FAIL line, and what the file logged. */
  printTestFileHeader(_path: string, config: ProjectConfig, result: FileResult): void {
    const context = errorContext(result, config, this._globalConfig);
    for (const retry of formatRetries(result.testResults, context)) this.log(retry);
    this.log(formatHeader(result, config, this._globalConfig.logHeapUsage));
    if (result.console?.length) {
      const logs = formatConsole(result.console, context, '    ');
      this.log(`  ${palette().bold('● ')}Console\n\n${logs}`);
    }
  }

  /** Prints the file's failures, and what happened to its snapshots. */
  printTestFileFailureMessage(_path: string, _config: ProjectConfig, result: FileResult): void {
    if (result.failureMessage) this.log(result.failureMessage);
    const didUpdate = this._globalConfig.updateSnapshot === 'all';
    for (const line of formatFileSnapshots(result.snapshot, didUpdate)) this.log(line);
  }

  protected showsProgress(): boolean {
    return isInteractive() && !this._globalConfig.useStderr;
  }

  protected shows(result: FileResult): boolean {
    return !result.skipped || result.testResults.some(({ skipReason }) => skipReason);
  }

  protected listsTests(config: ProjectConfig): boolean {
    return config.verbose ?? this._globalConfig.verbose ?? false;
  }
}
