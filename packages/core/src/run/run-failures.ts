import type { RunFailure, SnapshotSummary } from '@quipt/protocol';

/** As in Jest, a snapshot that no test asks for fails the run, though every test has passed. */
export function obsoleteSnapshots(snapshot: SnapshotSummary): RunFailure[] {
  if (!snapshot.failure || snapshot.unchecked + snapshot.filesRemoved === 0) return [];
  const lines = [
    ...snapshot.filesRemovedList,
    ...snapshot.uncheckedKeysByFile.flatMap(({ filePath, keys }) =>
      keys.map((key) => `${filePath}: ${key}`),
    ),
  ];
  const message = `No test asks for these. Run with -u to remove them.\n${lines.join('\n')}`;
  return [{ kind: 'snapshots', title: 'Snapshots are obsolete', message }];
}

/** What a reporter has given as its last error. */
export function reporterFailure({ name, message }: Error): RunFailure {
  return name === 'CoverageThresholdError'
    ? { kind: 'coverage', title: 'The coverage threshold is not met', message }
    : { kind: 'reporter', title: 'A reporter failed the run', message };
}

export function lateFailure(error: unknown): RunFailure {
  const message = error instanceof Error ? error.message : String(error);
  return { kind: 'teardown', title: 'The run failed after its tests', message };
}
