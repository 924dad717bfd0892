import type { FileResult } from '@quipt/protocol';

/** Less than this in a whole run, in milliseconds, is not worth a row of the summary. */
const NOTICEABLE = 100;

const duration = (ms: number): string => (ms < 1000 ? `${ms} ms` : `${(ms / 1000).toFixed(1)} s`);

/** How much waiting the files were spared together, if that is worth saying. */
export function formatSkippedTime(results: readonly FileResult[]): string | undefined {
  const skipped = results.reduce((sum, { waiting }) => sum + (waiting?.skipped ?? 0), 0);
  return skipped < NOTICEABLE ? undefined : `${duration(skipped)} skipped`;
}

/** What a failure adds if its file skipped time, even if that was waited out later. */
export function formatSkippedNote({ waiting }: FileResult): string | undefined {
  const skipped = waiting ? waiting.skipped + waiting.repaid : 0;
  if (skipped === 0) return undefined;
  return `This file skipped ${duration(skipped)} of waiting. To rule that out, run it with \`--realTime\`.`;
}
