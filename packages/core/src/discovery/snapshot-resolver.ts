import type { ProjectConfig } from '@quipt/protocol';
import type { SnapshotResolver } from '@quipt/snapshot';
import { loadUserModule } from '../user-module';

/** Where a project's snapshot files are. */
export async function snapshotResolverOf(config: ProjectConfig): Promise<SnapshotResolver> {
  const { createSnapshotResolver } = require('@quipt/snapshot') as typeof import('@quipt/snapshot');
  const path = config.snapshotResolver;
  return createSnapshotResolver(path ? await loadUserModule(path, { project: config }) : undefined);
}
