import { isAbsolute, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A place in a source. Lines and columns count from 1. */
export interface Frame {
  file: string;
  line: number;
  column: number;
}

// The path starts at its root, so parentheses in it cannot be taken for those around it.
const FRAME = /^\s+at (?:.*? \(|async )??((?:file:|\/|[A-Za-z]:[\\/]|\\\\).*):(\d+):(\d+)\)?$/;

/** The frames of a stack that lie in the project's own files, innermost first. */
export function projectFrames(stack: string, testPath?: string): Frame[] {
  return stack.split('\n').flatMap((text) => {
    const [, location, line, column] = FRAME.exec(text) ?? [];
    if (location === undefined) return [];
    const file = location.startsWith('file:') ? fileURLToPath(location) : location;
    const isOwn = file === testPath || !file.split(sep).includes('node_modules');
    return isOwn && isAbsolute(file) ? [{ file, line: Number(line), column: Number(column) }] : [];
  });
}
