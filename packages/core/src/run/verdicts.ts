import type { FileResult, GlobalConfig, TestFile } from '@quipt/protocol';
import { fileResult } from '@quipt/results/internal';
import { messageStream } from './publish';
import type { Report } from './report';
import type { TypeErrors } from './type-errors';

const hasFailed = (result: FileResult): boolean =>
  result.numFailingTests > 0 || result.testExecError !== undefined;

/** As under `ts-jest`, a file that loaded a source with a type error fails as a whole. */
function failedFor(message: string, file: TestFile, result: FileResult): FileResult {
  const failed = fileResult(file, [], { error: { message, stack: null } }, result.perfStats);
  return { ...failed, workerId: result.workerId };
}

/**
 * Passes each file's result on to the report, once its types are checked. In watch mode a failure
 * does not wait, since no check can make it a pass.
 */
export class Verdicts {
  readonly #pending: Promise<void>[] = [];
  /** Those of files that had failed already, and so were reported without them. */
  readonly #lateErrors = new Set<string>();
  readonly #reportedErrors = new Set<string>();
  readonly #isWatching: boolean;
  #passed = 0;
  #failed = 0;

  constructor(
    private readonly types: TypeErrors,
    private readonly report: Pick<Report, 'fileEnded'>,
    private readonly config: GlobalConfig,
    private readonly signal: AbortSignal,
  ) {
    this.#isWatching = config.watch || config.watchAll;
  }

  add(file: TestFile, result: FileResult, loaded: () => string[] | undefined): void {
    if (!this.types.isChecking) return this.report.fileEnded(file, result);
    this.#passed += result.numPassingTests;
    this.#failed += result.numFailingTests;
    const isEarly = this.#isWatching && this.types.isBusy && hasFailed(result);
    if (isEarly) this.report.fileEnded(file, result);
    // Types are no input of a record, so a reused file is judged afresh too.
    const judged = this.types.errorFor(file, loaded()).then((message) => {
      if (this.signal.aborted) return;
      if (message !== undefined) (isEarly ? this.#lateErrors : this.#reportedErrors).add(message);
      if (isEarly) return;
      this.report.fileEnded(
        file,
        message === undefined ? result : failedFor(message, file, result),
      );
    });
    this.#pending.push(judged);
  }

  /** Call it when the last file has been added. */
  async settle(): Promise<void> {
    if (this.#isWatching && this.types.isBusy && !this.signal.aborted) {
      // The failures that were just passed on are printed first.
      await new Promise((resolve) => setImmediate(resolve));
      const failed = this.#failed > 0 ? `${this.#failed} failed, ` : '';
      this.#say(
        `Tests so far: ${failed}${this.#passed} passed. The type check is still running...`,
      );
    }
    await Promise.all(this.#pending);
    for (const message of this.#lateErrors) {
      if (!this.#reportedErrors.has(message)) this.#say(`The type check found:\n\n${message}`);
    }
  }

  #say(text: string): void {
    messageStream(this.config).write(`\n${text}\n\n`);
  }
}
