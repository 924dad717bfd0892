import type { TestCaseResult } from '@quipt/protocol';
import { palette } from '../terminal/palette';
import { counted } from './words';

/** A line for each reason that a file's tests have given to `skipTest`. */
export function formatSkipReasons(tests: readonly TestCaseResult[]): string[] {
  const counts = new Map<string, number>();
  for (const { skipReason } of tests) {
    if (skipReason) counts.set(skipReason, (counts.get(skipReason) ?? 0) + 1);
  }
  return Array.from(counts, ([reason, count]) =>
    palette().yellow(` › ${counted(count, 'test')} skipped: ${reason}`),
  );
}
