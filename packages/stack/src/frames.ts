/** A place in a file. Lines and columns count from 1. */
export interface Place {
  /** Absolute, and no URL. */
  path: string;
  line: number;
  column: number;
}

/** One `at …` line of a stack. */
export interface Frame {
  /** The line without its indentation. */
  text: string;
  /** Absent unless the frame lies in a file. `before` and `after` are the text around the path. */
  place?: Place & { before: string; after: string };
}

const FRAME_LINE = /^\s+at \S/;
// The path starts at its root, so parentheses in it cannot be taken for those around it.
const IN_A_FILE =
  /^(at (?!.*\(eval at )(?:.*? \(|async )??)((?:file:\/\/|\/|[A-Za-z]:[\\/]|\\\\).*)(:(\d+):(\d+)\)?)$/;

function pathOf(location: string): string {
  if (!location.startsWith('file:')) return location;
  try {
    const { host, pathname } = new URL(location);
    const path = decodeURIComponent(pathname);
    const onWindows = host ? `//${host}${path}` : /^\/([A-Za-z]:\/.*)/.exec(path)?.[1];
    return onWindows?.replaceAll('/', '\\') ?? path;
  } catch {
    return location;
  }
}

function parseFrame(line: string): Frame {
  const text = line.trim();
  const match = IN_A_FILE.exec(text);
  if (!match) return { text };
  const [, before = '', location = '', after = ''] = match;
  const path = pathOf(location);
  return { text, place: { path, line: Number(match[4]), column: Number(match[5]), before, after } };
}

/** Every `at …` line of a text, in its order: for a stack, the innermost first. */
export function parseFrames(stack = ''): Frame[] {
  return stack
    .split('\n')
    .filter((line) => FRAME_LINE.test(line))
    .map(parseFrame);
}

/** Parts a stack into the `at …` lines that end it, and all that comes before them. */
export function splitStack(stack = ''): { heading: string; frames: string } {
  const lines = stack.split('\n');
  const first = lines.findLastIndex((line) => !FRAME_LINE.test(line)) + 1;
  return { heading: lines.slice(0, first).join('\n'), frames: lines.slice(first).join('\n') };
}

/** The places in files that a stack passes through, innermost first. */
export function placesOf(stack?: string): Place[] {
  return parseFrames(stack).flatMap(({ place }) =>
    place ? { path: place.path, line: place.line, column: place.column } : [],
  );
}

/** Whether a place is in an installed package, and so not in the project's own code. */
export const isInstalled = ({ path }: Place): boolean => /[\\/]node_modules[\\/]/.test(path);
