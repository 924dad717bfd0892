import { readText } from '@quipt/text-file';
import { wantsColour } from '../terminal/palette';
import type { Place } from './frames';

interface BabelCodeFrame {
  codeFrameColumns: (source: string, location: object, options: { forceColor: boolean }) => string;
}

/** Past this, a line is generated or minified, and showing it would bury the message. */
const MAX_LINE_LENGTH = 2000;

/** The lines around a place, with a caret under it; nothing where the source cannot be shown. */
export function formatCodeFrame({ path, line, column }: Place): string | undefined {
  let source: string;
  try {
    source = readText(path);
  } catch {
    return undefined;
  }
  const lines = source.split(/\r\n|[\n\r\u2028\u2029]/, line + 3);
  const nearby = lines.slice(Math.max(0, line - 3));
  if (line > lines.length || nearby.some(({ length }) => length > MAX_LINE_LENGTH)) {
    return undefined;
  }
  const { codeFrameColumns } = require('@babel/code-frame') as BabelCodeFrame;
  const options = { forceColor: wantsColour() };
  return codeFrameColumns(lines.join('\n'), { start: { line, column } }, options);
}
