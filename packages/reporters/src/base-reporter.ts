import type { FileResult, Reporter, RunResult, TestCaseResult, TestFile } from '@quipt/protocol';

export interface RunStartOptions {
  /** In seconds. */
  estimatedTime: number;
  showStatus: boolean;
}

/** A reporter that does nothing, to extend. Its members are those of Jest's `BaseReporter`. */
export class BaseReporter implements Reporter {
  #error?: Error;

  /** Prints a line on stderr, above any live progress. */
  log(message: string): void {
    process.stderr.write(`${message}\n`);
  }

  onRunStart(_run: RunResult, _options: RunStartOptions): void {}
  onTestStart(_file: TestFile): void {}
  onTestCaseResult(_file: TestFile, _result: TestCaseResult): void {}
  onTestResult(_file: TestFile, _result: FileResult, _soFar: RunResult): void {}
  onRunComplete(_contexts: Set<TestFile['context']>, _run: RunResult): void | Promise<void> {}

  getLastError(): Error | undefined {
    return this.#error;
  }

  /** Fails the run. */
  protected _setError(error: Error): void {
    this.#error = error;
  }
}
