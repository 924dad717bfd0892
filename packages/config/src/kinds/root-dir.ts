import { resolve, sep } from 'node:path';

export const ROOT_DIR = '<rootDir>';

/** Replaces a leading `<rootDir>`. Any other text is left as it is. */
export const expandRootDir = (text: string, rootDir: string): string =>
  text.startsWith(ROOT_DIR) ? resolve(rootDir, `./${text.slice(ROOT_DIR.length)}`) : text;

/** A path from `rootDir`, with or without the token. */
export const absolutePath = (text: string, rootDir: string): string =>
  resolve(rootDir, expandRootDir(text, rootDir));

/** As `path.join` writes on Windows. Others escape, as in Jest, and so do the two of `\[id\]`. */
const SEPARATING_BACKSLASH = /\\(?![$()+.?\]^{}]|\[[^\]]*\\\])/g;

/** Replaces a leading `<rootDir>` in a glob, so that brackets in the folder's name stay literal. */
export function expandGlob(glob: string, rootDir: string): string {
  const slashed = glob.replaceAll(SEPARATING_BACKSLASH, '/');
  if (!slashed.startsWith(ROOT_DIR)) return slashed;
  const root = rootDir.replaceAll(sep, '/').replaceAll(/[!()*?[\]{}]/g, '\\$&');
  const segments = root.split('/');
  for (const segment of slashed.slice(ROOT_DIR.length).split('/')) {
    if (segment === '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return segments.join('/').replace(/^\/\//, '/');
}

/** Makes the source of a regular expression match this system's paths. */
export function expandPattern(pattern: string, rootDir: string, separator: string = sep): string {
  const native = separator === '/' ? pattern : pattern.replaceAll(/\\.|\//g, toBackslash);
  return native.replaceAll(ROOT_DIR, () => rootDir.replaceAll(/[$()*+?[\\\]^{|}]/g, '\\$&'));
}

const toBackslash = (piece: string): string => (piece.endsWith('/') ? '\\\\' : piece);
