import * as fs from 'node:fs';
import { relative, sep } from 'node:path';
import { isInstalled, parseFrames, type Frame, type Place } from '@quipt/stack';
import { clip } from '../../format/bounds';
import { chalk, dim } from '../../format/colors';

// Tests spy on the module's functions.
const { readFileSync } = fs;

const MAX_LINE_LENGTH = 300;

/** Where a caught error came from: the source around its first frame, then its frames. */
export function printStack(error: unknown): string {
  const places = readFrames(error).flatMap(({ place }) =>
    place && place.path !== __filename ? place : [],
  );
  const top = places.find((place) => !isInstalled(place));
  const lines = places.map(({ before, path, after }) => {
    const shown = relative(process.cwd(), path).replaceAll(sep, '/');
    return `\n      ${dim(before)}${shown}${dim(after)}`;
  });
  return (top ? printSource(top) : '') + lines.join('');
}

function readFrames(error: unknown): Frame[] {
  try {
    const { name, stack, message } = error as Error;
    if (typeof name !== 'string' || typeof stack !== 'string') return [];
    const start = stack.indexOf(message);
    return parseFrames(clip(start < 0 ? stack : stack.slice(start + message.length)));
  } catch {
    return [];
  }
}

function printSource({ path, line, column }: Place): string {
  let source: string[];
  try {
    source = readFileSync(path, 'utf8').split(/\r?\n/);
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
