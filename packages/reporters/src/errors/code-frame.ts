import { readText } from '@quipt/text-file';
import { wantsColour } from '../terminal/palette';
import type { Place } from './frames';

interface BabelCodeFrame {
  codeFrameColumns: (
    source: string,
    location: object,
    options: { forceColor: boolean; startLine: number },
  ) => string;
}

/** Past this, a line is generated or minified, and showing it would bury the message. */
const MAX_LINE_LENGTH = 2000;

/** Colouring has to start outside any comment or template. These lines are taken to be so. */
const STARTS_A_STATEMENT = /^(?:\s*(?:describe|it|test)[.(]|(?:const|export|function|import) )/;
const MOST_LINES_TO_COLOUR = 300;

/** Kept until the caller yields, so that a file is read once for all its failures. */
const sources = new Map<string, string[] | undefined>();

function linesOf(path: string): string[] | undefined {
  if (sources.has(path)) return sources.get(path);
  if (sources.size === 0) void Promise.resolve().then(() => sources.clear());
  try {
    sources.set(path, readText(path).split(/\r\n|[\n\r\u2028\u2029]/));
  } catch {
    sources.set(path, undefined);
  }
  return sources.get(path);
}

function startOfColouring(lines: string[], firstShown: number): number {
  const limit = Math.max(0, firstShown - MOST_LINES_TO_COLOUR);
  let start = firstShown;
  while (start > limit && !STARTS_A_STATEMENT.test(lines[start]!)) start--;
  return start;
}

/** The lines around a place, with a caret under it; nothing where the source cannot be shown. */
export function formatCodeFrame({ path, line, column }: Place): string | undefined {
  const lines = linesOf(path);
  if (!lines || line > lines.length) return undefined;
  const [first, end] = [Math.max(0, line - 3), line + 3];
  if (lines.slice(first, end).some(({ length }) => length > MAX_LINE_LENGTH)) return undefined;

  const { codeFrameColumns } = require('@babel/code-frame') as BabelCodeFrame;
  const forceColor = wantsColour();
  const start = forceColor ? startOfColouring(lines, first) : first;
  const options = { forceColor, startLine: start + 1 };
  return codeFrameColumns(lines.slice(start, end).join('\n'), { start: { line, column } }, options);
}
