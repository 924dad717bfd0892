import { findDifferences } from '@quipt/expect-utils';
import type { DifferenceOptions } from '@quipt/expect-utils';
import { ScopedMatcher } from '../asymmetric/scoped-matcher';
import type { Finding } from '../asymmetric/scoped-matcher';

/** Where two values differ, followed into the matchers that are found there. */
export function findingsOf(
  received: unknown,
  expected: unknown,
  options: DifferenceOptions,
): Finding[] {
  try {
    return findDifferences(received, expected, options).flatMap(deepen);
  } catch {
    // This looks further than the verdict had to, and a getter there threw. The verdict stands.
    return [];
  }
}

function deepen(finding: Finding): Finding[] {
  const { path, received, expected, reason, absent, isNews } = finding;
  if (reason !== undefined || absent || !(expected instanceof ScopedMatcher)) return [finding];
  const inner = expected.explain(received);
  if (inner.length === 0) return [finding];
  return inner.flatMap((each) =>
    deepen({ ...each, path: [...path, ...each.path], isNews: isNews || each.isNews }),
  );
}
