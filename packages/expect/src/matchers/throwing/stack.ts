import * as fs from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { clip } from '../../format/bounds';
import { chalk, dim } from '../../format/colors';

// Tests spy on the module's functions.
const { readFileSync } = fs;

const FRAME = /^\s+at (?<name>.*? \()?(?<file>.+):(?<line>\d+):(?<column>\d+)\)?$/;
const MAX_LINE_LENGTH = 300;

interface Frame {
  name: string;
  file: string;
  line: number;
  column: number;
}

/** Where a caught error came from: the source around its first frame, then its frames. */
export function printStack(error: unknown): string {
  const frames = readFrames(error);
  const top = frames.find(({ file }) => !file.includes(`${sep}node_modules${sep}`));
  const lines = frames.map(({ name, file, line, column }) => {
    const path = relative(process.cwd(), file).replaceAll(sep, '/');
    return `\n      ${dim(`at ${name}`)}${path}${dim(`:${line}:${column}${name && ')'}`)}`;
  });
  return (top ? printSource(top) : '') + lines.join('');
}

/** The frames that lie in files, other than this package's. */
function readFrames(error: unknown): Frame[] {
  try {
    const { name, stack, message } = error as Error;
    if (typeof name !== 'string' || typeof stack !== 'string') return [];
    const start = stack.indexOf(message);
    const below = clip(start < 0 ? stack : stack.slice(start + message.length));
    return below.split('\n').flatMap((text) => {
      const { name = '', file: place = '', line, column } = FRAME.exec(text)?.groups ?? {};
      const file = place.startsWith('file:') ? fileURLToPath(place) : place;
      if (!isAbsolute(file) || file === __filename) return [];
      return { name, file, line: Number(line), column: Number(column) };
    });
  } catch {
    return [];
  }
}

function printSource({ file, line, column }: Frame): string {
  let source: string[];
  try {
    source = readFileSync(file, 'utf8').split(/\r?\n/);
  } catch {
    return '';
  }
  const first = Math.max(1, line - 2);
  const shown = source.slice(first - 1, line + 3);
  if (line > source.length || shown.some((text) => text.length > MAX_LINE_LENGTH)) return '';

  const { gray, red } = chalk();
  const width = String(first + shown.length - 1).length;
  const gutter = (number: number | '') => gray(` ${String(number).padStart(width)} |`);
  const rows = shown.flatMap((text, offset) => {
    const row = gutter(first + offset) + (text && ` ${text}`);
    if (first + offset !== line) return ` ${row}`;
    const lead = text.slice(0, column - 1).replace(/[^\t]/g, ' ');
    return [red.bold('>') + row, ` ${gutter('')} ${lead}${red.bold('^')}`];
  });
  return `${rows.map((row) => `\n    ${row}`).join('')}\n`;
}
