import type { GlobalConfig, RunResult } from '@quipt/protocol';
import { readBlobReports } from '@quipt/reporters';
import { sourcesOf, type ProjectFiles } from '../discovery/project-files';
import { updateTimings } from '@quipt/scheduler/internal';
import { publish } from './publish';
import { Report } from './report';
import { createReporters } from './reporters';

/** Reports the shards' blobs as if they had been one run. */
export async function replayReports(
  dir: string,
  given: GlobalConfig,
  projects: ProjectFiles[],
): Promise<RunResult> {
  const configs = projects.map(({ config }) => config);
  const merged = await readBlobReports(dir, { globalConfig: given, projects: configs });
  const { hasCoverage: collectCoverage, coverageProvider = given.coverageProvider, seed } = merged;
  for (const config of configs) Object.assign(config, { collectCoverage, coverageProvider });
  // Every shard has stopped already, so there is nothing left to bail out of.
  const config = { ...given, bail: 0, collectCoverage, coverageProvider, seed };

  const reporters = await createReporters(config, {
    firstRun: false,
    previousSuccess: true,
    listFiles: (each) => sourcesOf(each, projects),
  });
  const files = merged.files.map(({ file }) => file);
  const report = new Report(reporters, files, config, merged.startTime);
  await report.start();
  for (const { file, result } of merged.files) report.replay(file, result);
  const result = await report.finish((whole) => {
    whole.wasInterrupted = merged.wasInterrupted;
    whole.runExecError = merged.runExecError;
    whole.snapshot.filesRemoved += merged.removedSnapshotFiles.length;
    whole.snapshot.filesRemovedList.push(...merged.removedSnapshotFiles);
  });
  await report.conclude();
  if (config.timings !== undefined)
    updateTimings(config.timings, config.rootDir, result.testResults);
  return publish(result, config);
}
