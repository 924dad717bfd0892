import type { SourceFile } from '@quipt/builtin-transformer/internal';
import type { Verdict } from './verdict';

type Imitation = Pick<Verdict, 'options' | 'countsOutput' | 'lowersFields'>;

const MOCK_FACTORY = /\.(?:mock|doMock)\s*\(\s*(['"`])[^'"`]*\1\s*,/;
const PARAMETER_PROPERTY = /[(,]\s*(?:@[^\n]*\s)?(?:public|private|protected|readonly)\s/;
const FIELD_THAT_READS_THIS =
  /^\s*(?!const |let |var )[\w$# ]+(?::[^=\n]*)?=(?![^\n]*=>)[^;]*?\bthis\./m;

const isManualMock = (path: string) => /[\\/]__mocks__[\\/]/.test(path);

const ARROW = String.raw`(?:\([^()]*\)|[\w$]+)\s*(?::[^=;\n]+)?=>`;
/** An arrow in the place of a global class, as in `window.ResizeObserver = () => ({ observe })`. */
const ARROW_AS_GLOBAL_CLASS = new RegExp(
  String.raw`\b(?:global|globalThis|window|self)\b(?: as \w+\))?(?:\.[A-Z][\w$]*\s*=|,\s*['"][A-Z]\w*['"],\s*\{[^{}]*?\bvalue:)\s*${ARROW}`,
);
const NAMED_ARROW = new RegExp(String.raw`(?<![\w$])([A-Z][\w$]*)\s*[=:]\s*${ARROW}`, 'g');
const CONSTRUCTED = /\bnew\s+(?:[\w$]+\.)*([\w$]+)/g;

/** Whether the code may count on what only ES5 allows: `var` for `const`, and `new` with an arrow. */
function reliesOnES5(source: string): boolean {
  if (MOCK_FACTORY.test(source) || ARROW_AS_GLOBAL_CLASS.test(source)) return true;
  const constructed = new Set(Array.from(source.matchAll(CONSTRUCTED), ([, name]) => name));
  return [...source.matchAll(NAMED_ARROW)].some(([, name]) => constructed.has(name));
}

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
export function mayDiverge(
  { path, source, instrument }: SourceFile,
  imitation: Imitation,
): boolean {
  const { options, countsOutput, lowersFields } = imitation;
  // The counts, and so the thresholds, depend on every statement that it generates.
  if (instrument && countsOutput) return true;
  if (namesSnapshotByFunction(source, options)) return true;
  if (options.deadZone === false && (isManualMock(path) || reliesOnES5(source))) return true;
  // A native field is set before the constructor's parameter properties, a lowered one after them.
  return (
    Boolean(lowersFields) && PARAMETER_PROPERTY.test(source) && FIELD_THAT_READS_THIS.test(source)
  );
}
