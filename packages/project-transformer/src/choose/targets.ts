import { settingsOf } from '@quipt/builtin-transformer/internal';

export const ES5 = 2009;

/** From each major version of Node on, the year up to which no syntax needs rewriting. */
const YEARS = [
  [24, 2026],
  [23, 2025],
  [20, 2024],
  [17, 2022],
  [10, 2018],
  [8, 2017],
] as const;

const NODE_QUERY = /^node (?:>= ?)?(\d+|current)[\d.]*$|^(current) node$/;

function nodeOf(targets: unknown): unknown {
  if (targets === 'maintained node versions') return 18;
  if (typeof targets === 'string') return NODE_QUERY.exec(targets)?.findLast(Boolean);
  const { node, ...others } = settingsOf(targets);
  return Object.keys(others).length === 0 ? node : undefined;
}

/**
 * A year whose syntax Babel's or SWC's `targets` surely leave as it is. What browsers lack is in
 * tables that change every week, so for those, and for no targets, only ES5 is sure.
 */
export function yearOfTargets(targets: unknown): number {
  const node = nodeOf(targets);
  const version = node === 'current' || node === true ? process.versions.node : String(node);
  return YEARS.find(([major]) => Number.parseInt(version) >= major)?.[1] ?? ES5;
}
