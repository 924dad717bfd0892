import type { Edit } from './edits';
import type { DiffStyle } from './options';

/** A diff of lines as text: the legend, then the lines, whole or in hunks. */
export function render(lines: Edit[], style: DiffStyle): string {
  const hunks = style.expand
    ? [{ start: 0, end: lines.length }]
    : findHunks(lines, style.contextLines);
  const [first, last] = [hunks[0]!.start, hunks.at(-1)!.end - 1];
  const isWhole = hunks.length === 1 && first === 0 && last === lines.length - 1;
  let [onlyInA, onlyInB] = [0, 0];

  const body = hunks.flatMap(({ start, end }) => {
    const shown = lines.slice(start, end);
    const [deleted, inserted] = [countOf(shown, 'a'), countOf(shown, 'b')];
    const aRange = `${start - onlyInB + 1},${shown.length - inserted}`;
    const bRange = `${start - onlyInA + 1},${shown.length - deleted}`;
    onlyInA += deleted;
    onlyInB += inserted;
    const printed = shown.map((line, offset) => {
      const isOutermost = start + offset === first || start + offset === last;
      return printLine(line, isOutermost, style);
    });
    return isWhole ? printed : [style.patchColor(`@@ -${aRange} +${bRange} @@`), ...printed];
  });
  return legend(lines, style) + body.join('\n');
}

const countOf = (lines: Edit[], kind: Edit['kind']) =>
  lines.filter((line) => line.kind === kind).length;

function legend(lines: Edit[], style: DiffStyle): string {
  if (style.omitAnnotationLines) return '';
  const counts = { a: String(countOf(lines, 'a')), b: String(countOf(lines, 'b')) };
  const labelWidth = Math.max(style.aAnnotation.length, style.bAnnotation.length);
  const countWidth = Math.max(counts.a.length, counts.b.length);
  const row = (side: 'a' | 'b') => {
    const [label, indicator] = [style[`${side}Annotation`], style[`${side}Indicator`]];
    const counted = `${label.padEnd(labelWidth)}  ${indicator} ${counts[side].padStart(countWidth)}`;
    return style[`${side}Color`](`${indicator} ${style.includeChangeCounts ? counted : label}`);
  };
  return `${row('a')}\n${row('b')}\n\n`;
}

function printLine({ kind, text }: Edit, isOutermost: boolean, style: DiffStyle): string {
  const [color, indicator] = [style[`${kind}Color`], style[`${kind}Indicator`]];
  if (text === '') {
    if (indicator !== ' ') return color(indicator);
    const placeholder = style.emptyFirstOrLastLinePlaceholder;
    return isOutermost && placeholder ? color(`${indicator} ${placeholder}`) : '';
  }
  const spaceColor =
    kind === 'common' ? style.commonLineTrailingSpaceColor : style.changeLineTrailingSpaceColor;
  const content = text.trimEnd();
  const space = text.slice(content.length);
  return color(`${indicator} ${content}${space && spaceColor(space)}`);
}

/** The stretches of lines that are changed, or near a change. Without changes, the last few. */
function findHunks(lines: Edit[], context: number): { start: number; end: number }[] {
  const hunks: { start: number; end: number }[] = [];
  for (const [index, { kind }] of lines.entries()) {
    if (kind === 'common') continue;
    const start = Math.max(0, index - context);
    const end = Math.min(lines.length, index + context + 1);
    const last = hunks.at(-1);
    if (last && start <= last.end) last.end = end;
    else hunks.push({ start, end });
  }
  return hunks.length > 0
    ? hunks
    : [{ start: Math.max(0, lines.length - context), end: lines.length }];
}
