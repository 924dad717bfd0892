import { UsageError, type GlobalConfig } from '@quipt/protocol';
import type { CoverageMap, CoverageMapData } from 'istanbul-lib-coverage';
import type { Watermarks } from 'istanbul-lib-report';
import type { ReportType } from 'istanbul-reports';
import { libraries } from './libraries';

export type ReportOptions = Pick<GlobalConfig, 'coverageDirectory' | 'coverageReporters'> &
  Partial<Pick<GlobalConfig, 'coverageThreshold'>>;

/** Reports turn green at the global threshold, where there is one. */
function watermarksOf({ coverageThreshold }: ReportOptions): Watermarks {
  const watermarks = libraries.report().getDefaultWatermarks();
  for (const measure of Object.keys(watermarks) as (keyof Watermarks)[]) {
    const limit = coverageThreshold?.global?.[measure];
    if (limit !== undefined) watermarks[measure][1] = limit;
  }
  return watermarks;
}

function tableWidth(): number {
  const { CI, COLUMNS } = process.env;
  return process.stdout.columns || Number(COLUMNS) || (CI ? 80 : Infinity);
}

function createReport(name: string, options: Record<string, unknown>) {
  try {
    return libraries.reports().create(name as ReportType, { maxCols: tableWidth(), ...options });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    throw new UsageError(
      `"${name}" in coverageReporters is neither one of Istanbul's reporters (such as text, lcov, html, json, cobertura or clover) nor an installed module.`,
      { cause: error },
    );
  }
}

/** Runs Istanbul's reporters, into `coverageDirectory` or onto stdout. */
export function writeReports(
  coverage: CoverageMap | CoverageMapData,
  options: ReportOptions,
): void {
  const context = libraries.report().createContext({
    coverageMap: libraries.coverage().createCoverageMap(coverage),
    dir: options.coverageDirectory,
    watermarks: watermarksOf(options),
  });
  for (const entry of options.coverageReporters) {
    const [name, settings] = typeof entry === 'string' ? [entry, {}] : entry;
    createReport(name, settings).execute(context);
  }
}
