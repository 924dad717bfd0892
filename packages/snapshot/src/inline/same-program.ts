import { isLiteral, lastLiteral } from './calls';
import type { SourceText } from './source-text';

/**
 * Whether `later` is `earlier` with nothing but snapshots written into it, which another test file
 * of the run may have done. With `isFormatted`, the longer calls may also be wrapped in another way.
 */
export function differsOnlyInSnapshots(
  earlier: SourceText,
  later: SourceText,
  isFormatted = false,
): boolean {
  if (!later.hasCallsOf(earlier)) return false;
  const written = later.calls.flatMap((call) => {
    const literal = lastLiteral(call);
    return literal?.type === 'TemplateLiteral' ? [[call.index, call.args.indexOf(literal)]] : [];
  });
  const [before, after] = [earlier, later].map((source) => {
    const text = withoutLiterals(source, written);
    return isFormatted ? text.replace(/[\s(),;]+/g, '') : text;
  });
  return before === after;
}

/** The text without some string arguments, each given by the index of its call and its own. */
function withoutLiterals({ text, calls }: SourceText, indexes: number[][]): string {
  const cuts = indexes.flatMap(([call = 0, at = 0]) => {
    const { args } = calls[call]!;
    const literal = args[at];
    if (!literal || !isLiteral(literal)) return [];
    return { start: args[at - 1]?.end ?? literal.start, end: literal.end };
  });
  let [kept, position] = ['', 0];
  for (const { start, end } of cuts.sort((a, b) => a.start - b.start)) {
    kept += text.slice(position, start);
    position = Math.max(position, end);
  }
  return kept + text.slice(position);
}
