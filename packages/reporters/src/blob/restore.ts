import { resolve, sep } from 'node:path';
import { UsageError, type FileResult, type ProjectConfig, type RunConfig } from '@quipt/protocol';
import { formatFailures } from '../errors/format-failures';
import { relativePath } from '../text/paths';
import type { Shard, StoredFile } from './format';

/** Rewrites the paths under one checkout, wherever a text has them, as paths under another. */
export function createRebaser(from: string, to: string): (text: string) => string {
  if (from === to) return (text) => text;
  const separator = from.startsWith('/') ? '/' : '\\';
  const root = (from.endsWith(separator) ? from : from + separator).replace(/\W/g, '\\$&');
  // Not in the middle of a longer path: `/app/` is no root in `/srv/app/`.
  const pattern = new RegExp(`(?<![\\w.-])${root}([^:\\n]*)`, 'g');
  const rebase = (text: string): string =>
    text.replace(pattern, (_, rest: string) => to + sep + rebase(rest).replaceAll(separator, sep));
  return rebase;
}

/** The project of this checkout that a stored file belongs to. */
export function findProject(stored: StoredFile, shard: Shard, runConfig: RunConfig): ProjectConfig {
  const { rootDir, displayName } = stored.project;
  const project = runConfig.projects.find(
    (config) =>
      relativePath(runConfig.globalConfig.rootDir, config.rootDir) === rootDir &&
      (config.displayName?.name ?? null) === displayName,
  );
  if (project) return project;
  throw new UsageError(
    `${shard.name} has ${stored.path} from the project "${displayName ?? (rootDir || '.')}", which this config lacks. Merge with the config that the shards ran with.`,
  );
}

/** A stored file's result, as if it had run in this checkout. */
export function restoreResult(
  stored: StoredFile,
  { header: { layouts } }: Shard,
  project: ProjectConfig,
  { globalConfig }: RunConfig,
  rebase: (text: string) => string,
): FileResult {
  const absolute = (path: string) => resolve(globalConfig.rootDir, path);
  const { console: logs, openHandles, testExecError: error, testResults } = stored.result;
  for (const test of testResults) {
    test.failureMessages = test.failureMessages.map(rebase);
    test.retryReasons = test.retryReasons.map(rebase);
    if (test.earlierFailures) {
      test.earlierFailures = test.earlierFailures.map((texts) => texts.map(rebase));
    }
  }
  const coverage = stored.coverage?.map(
    ({ path, layout, counts }) => [absolute(path), { layout: layouts[layout]!, counts }] as const,
  );
  const result: FileResult = {
    ...stored.result,
    console: logs?.map((entry) => ({ ...entry, origin: rebase(entry.origin) })),
    coverage: coverage && Object.fromEntries(coverage),
    failureMessage: null,
    openHandles: openHandles.map((handle) => ({
      ...handle,
      stack: handle.stack && rebase(handle.stack),
    })),
    testExecError: error && {
      ...error,
      message: rebase(error.message),
      stack: error.stack && rebase(error.stack),
    },
    testFilePath: absolute(stored.path),
    v8Coverage: stored.v8Coverage?.map(({ path, layout, functions }) => ({
      path: absolute(path),
      layout: layouts[layout]!,
      functions,
    })),
  };
  return { ...result, failureMessage: formatFailures(result, project, globalConfig) };
}
