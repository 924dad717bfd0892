import type {
  FileResult,
  GlobalConfig,
  Reporter,
  RunResult,
  TestCaseResult,
  TestFile,
} from '@quipt/protocol';
import { errorContext, formatRetries } from '../errors/format-failures';
import { palette } from '../terminal/palette';
import { Progress } from '../terminal/progress';
import { isInteractive, writerOf } from '../terminal/streams';
import { formatConsole, formatConsoleEntries } from '../text/console';
import { formatHeader } from '../text/header';
import { formatFileSnapshots } from '../text/snapshots';
import { formatTestTree } from '../text/test-tree';
import { asLines } from '../text/words';

/** Prints each file's verdict, logs and failures as it ends, and live progress on a terminal. */
export class DefaultReporter implements Reporter {
  readonly #config: GlobalConfig;
  readonly #stdout = writerOf(process.stdout);
  readonly #stderr = writerOf(process.stderr);
  #progress?: Progress;
  #singleFile = false;

  /** Present only with live progress, so that nobody pays for an event per test otherwise. */
  onTestCaseResult?: (file: TestFile, result: TestCaseResult) => void;

  constructor(globalConfig: GlobalConfig) {
    this.#config = globalConfig;
    if (this.showsProgress()) {
      this.onTestCaseResult = (file, result) => this.#progress?.testFinished(file, result);
    }
  }

  onRunStart(run: RunResult, options: { estimatedTime: number; showStatus: boolean }): void {
    this.#singleFile = run.numTotalTestSuites === 1;
    if (this.showsProgress()) this.#progress = new Progress(run, options);
  }

  onTestStart(file: TestFile): void {
    this.#progress?.fileStarted(file);
  }

  onTestResult(file: TestFile, result: FileResult, soFar: RunResult): void {
    this.#progress?.fileFinished(file, soFar);
    if (!this.shows(result)) return;
    const config = this.#config;
    const project = file.context.config;
    const context = errorContext(result, project, config);
    const verbose = this.isVerbose(file);

    const lines = formatRetries(result.testResults, context);
    lines.push(formatHeader(result, project, config.logHeapUsage));
    if (result.console?.length) {
      if (verbose) this.#printLogs(formatConsoleEntries(result.console, project, config));
      else {
        const logs = formatConsole(result.console, context, '    ');
        lines.push(`  ${palette().bold('● ')}Console\n\n${logs}`);
      }
    }
    if (verbose && !result.testExecError) {
      lines.push(asLines(formatTestTree(result.testResults, config.expand)));
    }
    if (result.failureMessage) lines.push(result.failureMessage);
    const snapshots = formatFileSnapshots(result.snapshot, config.updateSnapshot === 'all');
    this.#print(asLines(lines.concat(snapshots)));
  }

  onRunComplete(): void {
    this.#progress?.close();
    this.#progress = undefined;
  }

  protected showsProgress(): boolean {
    return isInteractive() && !this.#config.useStderr;
  }

  protected shows(result: FileResult): boolean {
    return !result.skipped;
  }

  /** Whether to list the file's tests. A run of one file does so unless told otherwise. */
  protected isVerbose({ context }: TestFile): boolean {
    const { verbose, silent } = this.#config;
    return context.config.verbose ?? verbose ?? (this.#singleFile && !silent);
  }

  #print(text: string): void {
    if (this.#progress) this.#progress.print(text);
    else this.#stderr(text);
  }

  /** Jest's verbose mode leaves logs on stdout, unless that is kept for JSON. */
  #printLogs(text: string): void {
    if (this.#progress || this.#config.useStderr || this.#config.json) this.#print(text);
    else this.#stdout(text);
  }
}
