import { posix } from 'node:path';
import type { FileResult, GlobalConfig, RunResult, SnapshotSummary } from '@quipt/protocol';
import { formatDisplayName, formatHeader, type FileOrigin } from './text/header';
import { formatPath, relativePath } from './text/paths';
import { formatFileSnapshots, formatSnapshotSummary } from './text/snapshots';
import { formatTotals, type TotalsOptions } from './text/totals';

const baseOf = (origin: FileOrigin) => origin.cwd ?? origin.rootDir;

/** The pieces of the default output, as custom reporters know them from `@jest/reporters`. */
export const utils = {
  formatTestPath: (origin: FileOrigin, path: string): string => formatPath(baseOf(origin), path),

  getResultHeader: (result: FileResult, config: GlobalConfig, project?: FileOrigin): string =>
    formatHeader(result, project ?? config, config.logHeapUsage),

  getSnapshotStatus: formatFileSnapshots,

  getSnapshotSummary: (summary: SnapshotSummary, config: GlobalConfig, hint: string): string[] =>
    formatSnapshotSummary(summary, config.rootDir, hint),

  getSummary: (run: RunResult, options: TotalsOptions & { showSeed?: boolean } = {}): string =>
    formatTotals(run, { ...options, seed: options.showSeed ? options.seed : undefined }),

  printDisplayName: (origin: FileOrigin): string => formatDisplayName(origin).replace(/ $/, ''),

  relativePath(origin: FileOrigin, path: string): { basename: string; dirname: string } {
    const shown = relativePath(baseOf(origin), path);
    return { basename: posix.basename(shown), dirname: posix.dirname(shown) };
  },

  /** A path cut at the front to fit in `columns`, of which `pad` are taken. */
  trimAndFormatPath(pad: number, origin: FileOrigin, path: string, columns: number): string {
    const shown = relativePath(baseOf(origin), path);
    const excess = shown.length - (columns - pad);
    return excess > 0 ? `...${shown.slice(excess + 3)}` : formatPath(baseOf(origin), path);
  },
};
