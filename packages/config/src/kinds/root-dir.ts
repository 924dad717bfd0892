import path, { resolve, type PlatformPath } from 'node:path';

export const ROOT_DIR = '<rootDir>';

/** Replaces a leading `<rootDir>`. Any other text is left as it is. */
export const expandRootDir = (text: string, rootDir: string): string =>
  text.startsWith(ROOT_DIR) ? resolve(rootDir, `./${text.slice(ROOT_DIR.length)}`) : text;

/** A path from `rootDir`, with or without the token. */
export const absolutePath = (text: string, rootDir: string): string =>
  resolve(rootDir, expandRootDir(text, rootDir));

/** As `path.join` writes on Windows. Others escape, as in Jest, and so do the two of `\[id\]`. */
const SEPARATING_BACKSLASH = /\\(?![$()+.?\]^{}]|\[[^\]]*\\\])/g;

/** Starts as only a path of Windows does, and has no `/`: each of its backslashes separates. */
const WINDOWS_PATH = /^!?(?:[a-z]:\\|\\\\\w|<rootDir>\\)[^/]*$/i;

/** A glob with `/` for each backslash that separates. */
export const slashGlob = (glob: string): string =>
  glob.replaceAll(WINDOWS_PATH.test(glob) ? /\\/g : SEPARATING_BACKSLASH, '/');

/** Replaces a leading `<rootDir>` in a glob, so that brackets in the folder's name stay literal. */
export function expandGlob(glob: string, rootDir: string, platform: PlatformPath = path): string {
  const slashed = slashGlob(glob);
  if (!slashed.startsWith(ROOT_DIR)) return slashed;
  const literal = (text: string) =>
    text.replaceAll(platform.sep, '/').replaceAll(/[!()*?[\]{}]/g, '\\$&');
  // The drive or the share, which `..` cannot leave.
  const { root } = platform.parse(rootDir);
  const segments = literal(rootDir.slice(root.length)).split('/').filter(Boolean);
  for (const segment of slashed.slice(ROOT_DIR.length).split('/')) {
    if (segment === '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return literal(root).replace(/\/?$/, '/') + segments.join('/');
}

/** A class of characters, an escape, or a slash. */
const PATTERN_PIECE = /\[(?:\\.|[^\]\\])*\]|\\.?|\//g;
const BACKSLASH = '\\\\';

/**
 * As in Jest, a backslash before an ordinary character separates, as it does in what `path.join`
 * gives. Where it may also be an escape, as in `src\data`, either will do.
 */
function forWindows(piece: string): string {
  if (piece.startsWith('['))
    return piece.replaceAll(/\\.|\//g, (each) => (each.endsWith('/') ? BACKSLASH : each));
  if (piece === '\\' || piece.endsWith('/')) return BACKSLASH;
  if (/[$()*+.?[\\\]^{|}]$/.test(piece)) return piece;
  return /[bdsw\W]$/i.test(piece) ? `(?:\\${piece}|${piece})` : `\\${piece}`;
}

/** Makes the source of a regular expression match this system's paths. */
export function expandPattern(
  pattern: string,
  rootDir: string,
  separator: string = path.sep,
): string {
  const native = separator === '/' ? pattern : pattern.replaceAll(PATTERN_PIECE, forWindows);
  // The root of a drive or a share ends in a separator, and the pattern goes on with another.
  const root = separator === '/' ? rootDir : rootDir.replace(/\\$/, '');
  return native.replaceAll(ROOT_DIR, () => root.replaceAll(/[$()*+?[\\\]^{|}]/g, '\\$&'));
}
