import { isAbsolute, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** One `at …` line of a stack. */
export interface Frame {
  text: string;
  place?: Place;
}

export interface Place {
  path: string;
  line: number;
  column: number;
  /** The text on either side of the path. */
  before: string;
  after: string;
}

// A path may hold parentheses, so the one that opens it is the first that follows a space.
const NAMED = /^(at .*? \()(.+)(:(\d+):(\d+)\))$/;
const UNNAMED = /^(at (?:async )?)(.+)(:(\d+):(\d+))$/;
const NODE_INTERNAL = /(?:^at (?:async )?|\()node:.*:\d+:\d+\)?$/;
const PLUMBING =
  /^at (?:<anonymous>|(?:(?:new )?Promise|Generator\.next) \(<anonymous>\)|next \(native\))$/;

function placeOf(text: string): Place | undefined {
  const match = NAMED.exec(text) ?? UNNAMED.exec(text);
  if (!match) return undefined;
  const [, before = '', file = '', after = '', line, column] = match;
  const path = file.startsWith('file://') ? toPath(file) : file;
  if (!isAbsolute(path)) return undefined;
  return { path, line: Number(line), column: Number(column), before, after };
}

function toPath(url: string): string {
  try {
    return fileURLToPath(url);
  } catch {
    return url;
  }
}

export const isFrameLine = (line: string): boolean => /^\s+at \S/.test(line);

/** The frames of a stack that say something about the user's code. */
export function parseFrames(stack: string): Frame[] {
  return stack
    .split('\n')
    .filter(isFrameLine)
    .map((line) => line.trim())
    .filter((text) => !NODE_INTERNAL.test(text) && !PLUMBING.test(text))
    .map((text) => ({ text, place: placeOf(text) }));
}

/** The innermost place in the project's own code. */
export const topPlace = (frames: readonly Frame[]): Place | undefined =>
  frames.find(({ place }) => place && !place.path.includes(`${sep}node_modules${sep}`))?.place;
