import { ImportGraph, type DependencyExtractor } from '@quipt/graph/internal';
import type { GlobalConfig, ProjectConfig } from '@quipt/protocol';
import { loadTypecheck, mayCheckTypes } from '../typecheck';
import { loadUserModule } from '../user-module';
import { snapshotResolverOf } from './snapshot-resolver';

/** The graph that chooses a project's related tests. */
export async function createGraph(
  config: ProjectConfig,
  globalConfig: GlobalConfig,
): Promise<ImportGraph> {
  const { dependencyExtractor, resolver, snapshotResolver, transform } = config;
  const snapshots = await snapshotResolverOf(config);
  return ImportGraph.create(config, {
    hostModules: [
      ...[config, globalConfig].flatMap((each) => [each.globalSetup, each.globalTeardown]),
      ...[resolver, snapshotResolver, ...transform.map(([, transformer]) => transformer)],
    ],
    followsTypes: mayCheckTypes(config) && loadTypecheck().hasFatalTypeErrors(config),
    extractor: dependencyExtractor
      ? await loadUserModule<DependencyExtractor>(dependencyExtractor)
      : undefined,
    snapshotPathOf: (test) => snapshots.resolveSnapshotPath(test),
  });
}
