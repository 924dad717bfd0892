import { relative, sep } from 'node:path';
import { palette } from '../terminal/palette';

/** The path from `root`, with forward slashes on every platform. */
export function relativePath(root: string, path: string): string {
  const inside = path.startsWith(root) && path[root.length] === sep;
  const result = inside ? path.slice(root.length + 1) : relative(root, path);
  return sep === '/' ? result : result.replaceAll(sep, '/');
}

/** A relative path with its folder dimmed and its name in bold. */
export function formatPath(root: string, path: string): string {
  const shown = relativePath(root, path);
  const cut = shown.lastIndexOf('/') + 1;
  const { bold, dim } = palette();
  return dim(shown.slice(0, cut) || './') + bold(shown.slice(cut));
}
