import { UsageError, type GlobalConfig, type RunResult } from '@quipt/protocol';
import type { RunStartOptions } from '../base-reporter';
import { formatExecError } from '../errors/format-failures';
import { palette } from '../terminal/palette';
import { formatRescued } from '../text/flaky';
import { formatHeader } from '../text/header';
import { formatOpenHandles } from '../text/open-handles';
import { formatSelection } from '../text/selection';
import { formatSnapshotSummary, updateHint } from '../text/snapshots';
import { formatTotals } from '../text/totals';
import { ConsoleReporter } from './console-reporter';

/** Prints the end of a run: repeated failures, snapshots, open handles and the totals. */
export class SummaryReporter extends ConsoleReporter {
  readonly #config: GlobalConfig;
  /** With more files than this, failures have scrolled away and are printed again. */
  readonly #threshold: number;
  #estimatedTime = 0;

  constructor(globalConfig: GlobalConfig, { summaryThreshold = 20 }: Record<string, unknown> = {}) {
    super();
    if (typeof summaryThreshold !== 'number') {
      throw new UsageError(
        `The reporter option summaryThreshold must be a number, such as 20, but is ${JSON.stringify(summaryThreshold)}.`,
      );
    }
    this.#config = globalConfig;
    this.#threshold = summaryThreshold;
  }

  override onRunStart(_run: RunResult, options: RunStartOptions): void {
    this.#estimatedTime = options.estimatedTime;
  }

  override onRunComplete(contexts: ReadonlySet<unknown>, run: RunResult): void {
    if (run.numTotalTestSuites === 0) return;
    const config = this.#config;
    const sections = [
      run.runExecError ? [formatExecError(run.runExecError, config)] : [],
      this.#repeatFailures(run),
      formatRescued(run, config),
      formatSnapshotSummary(run.snapshot, config.rootDir, updateHint(config)),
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
    this.log(lines.join('\n'));
  }

  /** The other kinds of failure have been printed where they were found. */
  onVerdict({ runFailures = [] }: RunResult): void {
    for (const { kind, title, message } of runFailures) {
      if (kind === 'reporter') this.log(palette().red(`${title}. ${message}`));
    }
  }

  /** A listing of tests and a failed test both end in a blank line of their own. */
  #needsGap({ testResults }: RunResult): boolean {
    const { verbose } = this.#config;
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
