import { UsageError, type GlobalConfig, type Reporter, type RunResult } from '@quipt/protocol';
import { formatExecError } from '../errors/format-failures';
import { palette } from '../terminal/palette';
import { writerOf } from '../terminal/streams';
import { formatHeader } from '../text/header';
import { formatOpenHandles } from '../text/open-handles';
import { formatSelection } from '../text/selection';
import { formatSnapshotSummary } from '../text/snapshots';
import { formatTotals } from '../text/totals';
import { asLines } from '../text/words';

/** Prints the end of a run: repeated failures, snapshots, open handles and the totals. */
export class SummaryReporter implements Reporter {
  readonly #config: GlobalConfig;
  /** With more files than this, failures have scrolled away and are printed again. */
  readonly #threshold: number;
  readonly #stderr = writerOf(process.stderr);
  #estimatedTime = 0;

  constructor(globalConfig: GlobalConfig, { summaryThreshold = 20 }: Record<string, unknown> = {}) {
    if (typeof summaryThreshold !== 'number') {
      throw new UsageError(
        `The reporter option summaryThreshold must be a number, such as 20, but is ${JSON.stringify(summaryThreshold)}.`,
      );
    }
    this.#config = globalConfig;
    this.#threshold = summaryThreshold;
  }

  onRunStart(_run: RunResult, options: { estimatedTime: number }): void {
    this.#estimatedTime = options.estimatedTime;
  }

  onRunComplete(contexts: ReadonlySet<unknown>, run: RunResult): void {
    if (run.numTotalTestSuites === 0) return;
    const config = this.#config;
    const sections = [
      run.runExecError ? [formatExecError(run.runExecError, config)] : [],
      this.#repeatFailures(run),
      formatSnapshotSummary(run.snapshot, config),
      formatOpenHandles(run.testResults, config),
    ];
    const seed = config.showSeed ? config.seed : undefined;
    const lines = [
      ...(this.#needsGap(run) ? [''] : []),
      ...sections.flatMap((section) => (section.length > 0 ? [...section, ''] : [])),
      formatTotals(run, { estimatedTime: this.#estimatedTime, seed }),
    ];
    if (run.wasInterrupted) lines.push(palette().bold.red('Test run was interrupted.'));
    else if (!config.silent) lines.push(formatSelection(config, contexts.size));
    this.#stderr(asLines(lines));
  }

  /** A listing of tests and a failed test both end in a blank line of their own. */
  #needsGap({ testResults, numTotalTestSuites }: RunResult): boolean {
    const { silent, verbose = numTotalTestSuites === 1 && !silent } = this.#config;
    const last = testResults.at(-1);
    return !verbose && last !== undefined && last.numFailingTests === 0 && !last.testExecError;
  }

  #repeatFailures(run: RunResult): string[] {
    if (run.numTotalTestSuites <= this.#threshold) return [];
    const { rootDir, logHeapUsage } = this.#config;
    const failures = run.testResults.flatMap((file) =>
      file.failureMessage
        ? [formatHeader(file, { rootDir }, logHeapUsage), file.failureMessage]
        : [],
    );
    return failures.length > 0 ? [palette().bold('Summary of all failing tests'), ...failures] : [];
  }
}
