import type { GlobalConfig, Repeats, RunResult, TestCaseResult } from '@quipt/protocol';
import { formatError } from '../errors/format-error';
import { errorContext, titleOf } from '../errors/format-failures';
import { palette } from '../terminal/palette';
import { relativePath } from './paths';
import { counted } from './words';

/** The rate of a test or file under `--repeat`, unless it passed at once in every run. */
export function describeRepeats({ runs, failed, rescued, seed }: Repeats): string | undefined {
  if (failed + rescued === 0) return undefined;
  const share = (count: number) =>
    count === runs
      ? `all ${runs} runs`
      : `${count} of ${runs} runs (${Math.round((100 * count) / runs)}%)`;
  const parts = [
    ...(failed > 0 ? [`failed ${share(failed)}`] : []),
    ...(rescued > 0 ? [`needed a retry in ${share(rescued)}`] : []),
  ];
  return `${parts.join(' and ')}, first with --seed=${seed}`;
}

/** What there is to say about a test's failures beyond its verdict. */
export function describeRecord({ repeats, earlierFailures }: TestCaseResult): string | undefined {
  if (repeats) return describeRepeats(repeats);
  return earlierFailures && `passed after ${counted(earlierFailures.length, 'failed attempt')}`;
}

/** The tests that passed on a retry, each with what had gone wrong. */
export function formatRescued(run: RunResult, config: GlobalConfig): string[] {
  if (!run.numFlakyTests) return [];
  const { bold, dim } = palette();
  const lines = run.testResults.flatMap((file) =>
    file.testResults.flatMap((test) => {
      if (test.status !== 'passed' || !test.earlierFailures) return [];
      const name = `${relativePath(config.rootDir, file.testFilePath)} › ${titleOf(test)}`;
      // With `logErrorsBeforeRetry` they have been printed, and attempts often fail alike.
      const texts = new Set(test.retryReasons.length > 0 ? [] : test.earlierFailures.flat());
      const context = errorContext(file, config, config);
      return [
        `${bold.yellow(` › ${name}`)} ${dim(describeRecord(test) ?? '')}\n`,
        ...Array.from(texts, (text) => formatError(text, context)),
      ];
    }),
  );
  return lines.length > 0 ? [bold('Flaky Tests'), lines.join('\n').trimEnd()] : [];
}
