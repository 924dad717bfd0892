import type { SourceFile } from '../source-file';
import type { Verdict } from './verdict';

type Imitation = Pick<Verdict, 'options' | 'countsOutput' | 'lowersFields'>;

const MOCK_FACTORY = /\.(?:mock|doMock)\s*\(\s*(['"`])[^'"`]*\1\s*,/;
const PARAMETER_PROPERTY = /[(,]\s*(?:@[^\n]*\s)?(?:public|private|protected|readonly)\s/;
const FIELD_THAT_READS_THIS =
  /^\s*(?!const |let |var )[\w$# ]+(?::[^=\n]*)?=(?![^\n]*=>)[^;]*?\bthis\./m;

const TABLE_WITH_PRINTED_ROWS = /\.each\b[^(]*\(\s*(\[[^]*?\])\s*\)\s*\(\s*(['"`].*)/g;
const EMPTY_FUNCTION = /\(\) => \{\s*\}|\bfunction ?\(\) \{\s*\}/g;

/** Whether a snapshot's name may hold a function's text, which every compiler prints its own way. */
function namesSnapshotByFunction(
  source: string,
  { dialect, deadZone }: Verdict['options'],
): boolean {
  if (!/(?<!Inline)Snapshot\(/.test(source)) return false;
  const spacesEmptyOnes = dialect !== 'swc' && deadZone !== false;
  return [...source.matchAll(TABLE_WITH_PRINTED_ROWS)].some(([, table = '', title = '']) => {
    const rest = spacesEmptyOnes ? table.replace(EMPTY_FUNCTION, '') : table;
    return title.includes('%s') && /=>|\b(function|class)\b[^'"`\n]*\{/.test(rest);
  });
}

/**
 * Whether a test could tell our output for this file from that of the transformer we stand in for.
 * These are looks at the text that err towards yes, which costs only time, and only once.
 */
export function mayDiverge({ source, instrument }: SourceFile, imitation: Imitation): boolean {
  const { options, countsOutput, lowersFields } = imitation;
  // The counts, and so the thresholds, depend on every statement that it generates.
  if (instrument && countsOutput) return true;
  if (namesSnapshotByFunction(source, options)) return true;
  // Mock factories are where tests come to rely on ES5: on `var`, and on `new` with an arrow.
  if (options.deadZone === false && MOCK_FACTORY.test(source)) return true;
  // A native field is set before the constructor's parameter properties, a lowered one after them.
  return (
    Boolean(lowersFields) && PARAMETER_PROPERTY.test(source) && FIELD_THAT_READS_THIS.test(source)
  );
}
