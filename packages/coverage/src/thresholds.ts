import { relative, resolve, sep } from 'node:path';
import type { CoverageThreshold } from '@quipt/protocol';
import type { CoverageMap, CoverageMapData } from 'istanbul-lib-coverage';
import { libraries } from './libraries';

const MEASURES = ['statements', 'branches', 'lines', 'functions'] as const;

/** As the `glob` package, which Jest asks, reads a pattern: `(shop)` is a plain name. */
const AS_GLOB = { nocomment: true, nonegate: true, windowsPathsNoEscape: true };

// The messages keep Jest's name, since CI scripts and dashboards search logs for them.
function missesOf(name: string, files: string[], map: CoverageMap, limits: CoverageThreshold) {
  const summary = libraries.coverage().createCoverageSummary();
  for (const file of files) summary.merge(map.fileCoverageFor(file).toSummary());
  return MEASURES.flatMap((measure) => {
    const limit = limits[measure];
    if (limit === undefined) return [];
    const { covered, pct, total } = summary[measure];
    if (limit < 0 && total - covered > -limit) {
      return `Jest: Uncovered count for ${measure} (${total - covered}) exceeds ${name} threshold (${-limit})`;
    }
    return pct < limit
      ? `Jest: Coverage for ${measure} (${pct}%) does not meet "${name}" threshold (${limit}%)`
      : [];
  });
}

/** The files that a key of `coverageThreshold` names: a path's together, a glob's each alone. */
function groupsOf(key: string, files: string[], cwd: string): [name: string, files: string[]][] {
  const prefix = resolve(cwd, key) + (/[/\\]$/.test(key) ? sep : '');
  const within = files.filter((file) => file.startsWith(prefix));
  if (within.length > 0) return [[key, within]];

  // Only the key is a pattern: the folder that it starts from may have brackets in its name.
  const pattern = new (libraries.minimatch().Minimatch)(relative(cwd, resolve(cwd, key)), AS_GLOB);
  return files.filter((file) => pattern.match(relative(cwd, file))).map((file) => [file, [file]]);
}

/**
 * Says how coverage falls short of each threshold. A positive number is the least percentage, a
 * negative one the most that may be uncovered. `global` is for the files that no other key names.
 */
export function checkThresholds(
  coverage: CoverageMap | CoverageMapData,
  thresholds: Record<string, CoverageThreshold>,
  cwd: string = process.cwd(),
): string[] {
  const map = libraries.coverage().createCoverageMap(coverage);
  const files = map.files().sort();
  const keys = Object.keys(thresholds).filter((key) => key !== 'global');
  const groups = new Map(keys.map((key) => [key, groupsOf(key, files, cwd)]));
  const named = new Set([...groups.values()].flat().flatMap(([, paths]) => paths));
  const others = files.filter((file) => !named.has(file));

  return Object.entries(thresholds).flatMap(([key, limits]) => {
    const own = groups.get(key);
    // As in Jest, `global` is for all files when the other keys leave it none.
    if (!own) return missesOf(key, others.length > 0 ? others : files, map, limits);
    if (own.length === 0) return `Jest: Coverage data for ${key} was not found.`;
    return own.flatMap(([name, paths]) => missesOf(name, paths, map, limits));
  });
}
