import type { Edit } from './edits';
import type { DiffStyle } from './options';

/** A diff of lines as text: the legend, then the lines, whole or in hunks. */
export function render(lines: Edit[], style: DiffStyle): string {
  const printed = (index: number) =>
    printLine(lines[index]!, index === 0 || index === lines.length - 1, style);
  const body = style.expand
    ? lines.map((_, index) => printed(index))
    : printHunks(lines, style, printed);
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

/** Only the changes and their context. If any line is left out, each hunk says where it is. */
function printHunks(lines: Edit[], style: DiffStyle, printed: (index: number) => string): string[] {
  const hunks: { start: number; end: number }[] = [];
  for (const [index, { kind }] of lines.entries()) {
    if (kind === 'common') continue;
    const start = Math.max(0, index - style.contextLines);
    const end = Math.min(lines.length, index + style.contextLines + 1);
    const last = hunks.at(-1);
    if (last && start <= last.end) last.end = end;
    else hunks.push({ start, end });
  }

  const isWhole = hunks[0]?.start === 0 && hunks[0].end === lines.length;
  let [onlyInA, onlyInB] = [0, 0];
  return hunks.flatMap(({ start, end }) => {
    const shown = lines.slice(start, end);
    const [deleted, inserted] = [countOf(shown, 'a'), countOf(shown, 'b')];
    const aRange = `${start - onlyInB + 1},${shown.length - inserted}`;
    const bRange = `${start - onlyInA + 1},${shown.length - deleted}`;
    onlyInA += deleted;
    onlyInB += inserted;
    const body = shown.map((_, offset) => printed(start + offset));
    return isWhole ? body : [style.patchColor(`@@ -${aRange} +${bRange} @@`), ...body];
  });
}
