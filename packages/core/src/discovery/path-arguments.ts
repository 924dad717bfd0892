import { realpathSync, statSync } from 'node:fs';
import { basename, relative, resolve, sep } from 'node:path';
import { toPosix, type PathTest } from '@quipt/path-patterns';

/** What one path pattern of the command line selects. */
export interface PathArgument {
  matches: PathTest;
  /** Set when the argument can mean this file alone, so that no folder has to be read. */
  file?: string;
  line?: number;
}

/** The real path of an existing file or folder. */
export function existing(path: string): { path: string; isFile: boolean } | undefined {
  try {
    return { path: realpathSync.native(path), isFile: statSync(path).isFile() };
  } catch {
    return undefined;
  }
}

function toRegExp(source: string): RegExp | undefined {
  // On Windows a backslash before an ordinary character is a separator, not an escape.
  const posix = sep === '/' ? source : source.replace(/\\\\|\\(?![$()*+.?[\]^{|}])/g, '/');
  try {
    return new RegExp(posix.replace(/^\.\//, '^'), 'i');
  } catch {
    return undefined;
  }
}

/**
 * Reads an argument as Jest does, as a regular expression on the whole path or its part below `rootDir`. Beyond
 * Jest, the path of an existing file or folder also stands for itself, whatever characters it has,
 * and may end in `:line`. Returns nothing for an argument that is neither.
 */
export function parsePathArgument(
  argument: string,
  { cwd, rootDir }: { cwd: string; rootDir: string },
): PathArgument | undefined {
  const [, name = argument, line] = /^(.+?):(\d+)(?::\d+)?$/.exec(argument) ?? [];
  const literal = existing(resolve(cwd, name));
  if (literal?.isFile && (line !== undefined || basename(name) !== name)) {
    const file = literal.path;
    return { matches: (path) => path === file, file, line: line ? Number(line) : undefined };
  }

  const pattern = toRegExp(literal ? argument : name);
  if (!pattern && !literal) return undefined;
  const isLiteral: PathTest = (path) =>
    literal !== undefined && (path === literal.path || path.startsWith(literal.path + sep));
  const isMatch: PathTest = (path) =>
    pattern !== undefined &&
    (pattern.test(toPosix(relative(rootDir, path))) || pattern.test(toPosix(path)));
  return {
    matches: (path) => isLiteral(path) || isMatch(path),
    line: line && !literal ? Number(line) : undefined,
  };
}
