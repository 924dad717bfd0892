import type { ResolverConfig } from './config';

/** The entry of `moduleNameMapper` that a specifier matched. */
export interface Mapping {
  pattern: RegExp;
  /** As configured. */
  targets: string | string[];
  /** The targets with `$1` and its kin filled in. */
  candidates: string[];
}

/** Makes the function that finds a specifier's mapping. The first entry that matches wins. */
export function createNameMapper(
  entries: ResolverConfig['moduleNameMapper'] = [],
): (specifier: string) => Mapping | undefined {
  const rules = entries.map(([source, targets]) => ({ pattern: new RegExp(source), targets }));
  return (specifier) => {
    for (const { pattern, targets } of rules) {
      const groups = pattern.exec(specifier);
      if (!groups) continue;
      const fill = (target: string) =>
        target.replace(/\$(\d+)/g, (_, index: string) => groups[Number(index)] ?? '');
      return { pattern, targets, candidates: [targets].flat().map(fill) };
    }
    return undefined;
  };
}
