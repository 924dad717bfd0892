import type { RunConfig } from '@quipt/protocol';
import type { MergedReports } from './merge';

/**
 * Reads the blobs in and below `dir`, with their paths moved to this checkout. Rejects with a
 * `UsageError` that names the shard unless they make up exactly one whole run.
 */
export const readBlobReports = async (dir: string, runConfig: RunConfig): Promise<MergedReports> =>
  (await import('./merge')).mergeBlobs(dir, runConfig);
