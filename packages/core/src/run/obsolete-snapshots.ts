import { rmSync } from 'node:fs';
import type { GlobalConfig, SnapshotSummary } from '@quipt/protocol';
import type { ProjectFiles } from '../discovery/project-files';
import { snapshotResolverOf } from '../discovery/snapshot-resolver';

async function obsoleteIn(project: ProjectFiles): Promise<string[]> {
  const snapshots = project.knownSnapshots().filter((path) => path.endsWith('.snap'));
  if (snapshots.length === 0) return [];
  const { findObsoleteSnapshotFiles } =
    require('@quipt/snapshot') as typeof import('@quipt/snapshot');
  const { config } = project;
  const resolver = await snapshotResolverOf(config);
  return findObsoleteSnapshotFiles(snapshots, resolver, config.testPathIgnorePatterns);
}

function obsoletePicturesIn(project: ProjectFiles): string[] {
  const pictures = project.knownSnapshots().filter((path) => path.endsWith('.png'));
  if (pictures.length === 0) return [];
  const { findOrphans } =
    require('@quipt/screenshot/internal') as typeof import('@quipt/screenshot/internal');
  return findOrphans(pictures, project.config.testPathIgnorePatterns);
}

/** Counts the snapshot files whose test file is gone, and with `-u` deletes them. */
export async function sweepSnapshotFiles(
  projects: ProjectFiles[],
  { updateSnapshot }: GlobalConfig,
  summary: SnapshotSummary,
): Promise<void> {
  const files = (await Promise.all(projects.map(obsoleteIn))).flat();
  const obsolete = new Set([...files, ...projects.flatMap(obsoletePicturesIn)]);
  if (updateSnapshot === 'all') for (const path of obsolete) rmSync(path, { force: true });
  summary.filesRemoved += obsolete.size;
  summary.filesRemovedList.push(...obsolete);
}
