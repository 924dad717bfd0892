import { resolve } from 'node:path';
import { UsageError, type RunConfig, type SerializedError } from '@quipt/protocol';
import type { FinishedFile } from '../files/collecting-reporter';
import { checkOrigins } from './check-origins';
import { checkShards } from './check-shards';
import type { Shard } from './format';
import { readRevision } from './origin';
import { readShards } from './read-shards';
import { createRebaser, findProject, restoreResult } from './restore';

/** The shards of a run, put back together in this checkout. */
export interface MergedReports {
  files: FinishedFile[];
  /** As long ago as the longest shard took. */
  startTime: number;
  seed: number;
  /** Absent when the shards collected no coverage. */
  coverageProvider?: 'babel' | 'v8';
  hasCoverage: boolean;
  wasInterrupted: boolean;
  runExecError?: SerializedError;
  removedSnapshotFiles: string[];
}

/** Lays the shards side by side: all start together, and each has workers of its own. */
function restoreFiles(shards: Shard[], runConfig: RunConfig, startTime: number): FinishedFile[] {
  const contexts = new Map(runConfig.projects.map((config) => [config, { config }]));
  const workers = new Map<string, number>();
  return shards.flatMap((shard) => {
    const rebase = createRebaser(shard.header.rootDir, runConfig.globalConfig.rootDir);
    const shift = startTime - shard.header.startTime;
    return shard.files.map((stored) => {
      const config = findProject(stored, shard, runConfig);
      const result = restoreResult(stored, shard, config, runConfig, rebase);
      const worker = `${shard.name}\0${result.workerId}`;
      if (!workers.has(worker)) workers.set(worker, workers.size + 1);
      result.workerId = workers.get(worker);
      result.perfStats.start += shift;
      result.perfStats.end += shift;
      return { file: { path: result.testFilePath, context: contexts.get(config)! }, result };
    });
  });
}

export function mergeBlobs(dir: string, runConfig: RunConfig): MergedReports {
  const shards = readShards(dir);
  const checkout = readRevision(runConfig.globalConfig.rootDir);
  const problems = [...checkOrigins(shards, checkout), ...checkShards(shards)];
  if (problems.length > 0) {
    const lines = problems.map((problem) => `\n  ${problem}`).join('');
    throw new UsageError(`The reports in ${dir} cannot be merged.${lines}`);
  }
  const headers = shards.map(({ header }) => header);
  const { seed, settings } = shards[0].header;
  const startTime = Date.now() - Math.max(...headers.map((each) => each.endTime - each.startTime));
  const removed = new Set(headers.flatMap((header) => header.removedSnapshotFiles));
  return {
    files: restoreFiles(shards, runConfig, startTime),
    startTime,
    seed,
    coverageProvider: settings.coverageProvider ?? undefined,
    hasCoverage: settings.coverageProvider !== null,
    wasInterrupted: headers.some((header) => header.wasInterrupted),
    runExecError: headers.find((header) => header.runExecError)?.runExecError,
    removedSnapshotFiles: [...removed].map((path) => resolve(runConfig.globalConfig.rootDir, path)),
  };
}
