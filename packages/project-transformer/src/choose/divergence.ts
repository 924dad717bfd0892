import { hasConstruct, type SourceFile } from '@quipt/builtin-transformer/internal';
import type { Imitation } from './verdict';

const TABLE_WITH_PRINTED_ROWS = /\.each\b[^(]*\(\s*(\[[^]*?\])\s*\)\s*\(\s*(['"`].*)/g;
const EMPTY_FUNCTION = /\(\) => \{\s*\}|\bfunction ?\(\) \{\s*\}/g;

/** Whether a snapshot's name may hold a function's text, which every compiler prints its own way. */
function namesSnapshotByFunction(source: string, { dialect }: Imitation['options']): boolean {
  if (!/(?<!Inline)Snapshot\(/.test(source)) return false;
  const spacesEmptyOnes = dialect !== 'swc';
  return [...source.matchAll(TABLE_WITH_PRINTED_ROWS)].some(([, table = '', title = '']) => {
    const rest = spacesEmptyOnes ? table.replace(EMPTY_FUNCTION, '') : table;
    return title.includes('%s') && /=>|\b(function|class)\b[^'"`\n]*\{/.test(rest);
  });
}

/** No other transformer would hoist such a file's mocks. */
const mocksThroughQuipt = (source: string): boolean =>
  /\bfrom\s*['"](?:quipt|@quipt\/globals)['"]/.test(source) && /\.(?:un)?mock\s*\(/.test(source);

/** Whether a test could tell our output for this file from that of the transformer we stand in for. */
export function mayDiverge(
  { path, source, instrument }: SourceFile,
  imitation: Imitation,
): boolean {
  const { options, countsOutput, doubt, unlike = [] } = imitation;
  if (mocksThroughQuipt(source)) return false;
  // The counts, and so the thresholds, depend on every statement that it generates.
  if (doubt || (instrument && countsOutput)) return true;
  return namesSnapshotByFunction(source, options) || hasConstruct(path, source, unlike);
}
