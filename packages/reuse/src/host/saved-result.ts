import type { FileResult, PackedV8Coverage, PlannedTest, TestFile } from '@quipt/protocol';
import type { TestStatus } from '@quipt/protocol';
import { caseResult, fileResult, hasFailed } from '@quipt/results/internal';

type SavedTest = [
  ancestorTitles: string[],
  title: string,
  status: TestStatus,
  duration: number | null,
  asserts: number,
  more?: Pick<PlannedTest, 'failing' | 'location'>,
  skipReason?: string,
];

/** What it takes to report a passing file again. Console output may hold secrets, and is left out. */
export interface SavedResult<Text = string> {
  tests: SavedTest[];
  matchedSnapshots: number;
  coverage?: [path: string, layout: Text, counts: number[]][];
  v8Coverage?: [path: string, layout: Text, functions: PackedV8Coverage['functions']][];
}

/** Why a result must not be reported again, if that is so. */
export function resultObstacle(result: FileResult): string | undefined {
  const { added, fileDeleted, unchecked, unmatched, updated } = result.snapshot;
  if (hasFailed(result)) return 'it failed';
  if (result.testResults.some(({ invocations }) => invocations > 1)) return 'a test was retried';
  if (added + updated > 0 || fileDeleted) return 'it wrote snapshots';
  if (unchecked + unmatched > 0) return 'it has snapshots that are obsolete or do not match';
  return result.openHandles.length > 0 ? 'it left something open' : undefined;
}

export function saveResult({
  testResults,
  snapshot,
  coverage,
  v8Coverage,
}: FileResult): SavedResult {
  const tests = testResults.map((test): SavedTest => {
    const { ancestorTitles, title, status, duration, numPassingAsserts, failing, location } = test;
    const saved: SavedTest = [ancestorTitles, title, status, duration, numPassingAsserts];
    if (failing || location)
      saved[5] = { failing: failing || undefined, location: location ?? undefined };
    if (test.skipReason) [saved[5], saved[6]] = [saved[5] ?? {}, test.skipReason];
    return saved;
  });
  return {
    tests,
    matchedSnapshots: snapshot.matched,
    coverage:
      coverage && Object.entries(coverage).map(([path, each]) => [path, each.layout, each.counts]),
    v8Coverage: v8Coverage?.map(({ path, layout, functions }) => [path, layout, functions]),
  };
}

export function restoreResult(file: TestFile, saved: SavedResult): FileResult {
  const now = Date.now();
  const tests = saved.tests.map(
    ([ancestorTitles, title, status, duration, asserts, more, skipReason]) =>
      caseResult(
        { ancestorTitles, title, ...more },
        {
          status,
          duration,
          numPassingAsserts: asserts,
          startAt: duration === null ? null : now,
          ...(skipReason && { skipReason }),
        },
      ),
  );
  const counters = saved.coverage?.map(
    ([path, layout, counts]) => [path, { layout, counts }] as const,
  );
  const outcome = {
    coverage: counters && Object.fromEntries(counters),
    v8Coverage: saved.v8Coverage?.map(([path, layout, functions]) => ({ path, layout, functions })),
  };
  const result = fileResult(file, tests, outcome, { start: now, end: now });
  result.snapshot.matched = saved.matchedSnapshots;
  result.reused = true;
  return result;
}

/** The same result with its coverage layouts converted: they are large, and many files share them. */
export const mapLayouts = <From, To>(
  saved: SavedResult<From>,
  convert: (layout: From) => To,
): SavedResult<To> => ({
  ...saved,
  coverage: saved.coverage?.map(([path, layout, counts]) => [path, convert(layout), counts]),
  v8Coverage: saved.v8Coverage?.map(([path, layout, ranges]) => [path, convert(layout), ranges]),
});
