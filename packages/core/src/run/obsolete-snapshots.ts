import { rmSync } from 'node:fs';
import type { GlobalConfig, SnapshotSummary } from '@quipt/protocol';
import type { ProjectFiles } from '../discovery/project-files';
import { snapshotResolverOf } from '../discovery/snapshot-resolver';

async function obsoleteIn(project: ProjectFiles): Promise<string[]> {
  const snapshots = project.knownSnapshots();
  if (snapshots.length === 0) return [];
  const { findObsoleteSnapshotFiles } =
    require('@quipt/snapshot') as typeof import('@quipt/snapshot');
  const { config } = project;
  const resolver = await snapshotResolverOf(config);
  return findObsoleteSnapshotFiles(snapshots, resolver, config.testPathIgnorePatterns);
}

/** Counts the snapshot files whose test file is gone, and with `-u` deletes them. */
export async function sweepSnapshotFiles(
  projects: ProjectFiles[],
  { updateSnapshot }: GlobalConfig,
  summary: SnapshotSummary,
): Promise<void> {
  const obsolete = new Set((await Promise.all(projects.map(obsoleteIn))).flat());
  if (updateSnapshot === 'all') for (const path of obsolete) rmSync(path, { force: true });
  summary.filesRemoved += obsolete.size;
  summary.filesRemovedList.push(...obsolete);
}
