import { sep } from 'node:path';

/** Whether a path is the folder itself or lies under it. */
export const isInside = (path: string, folder: string): boolean =>
  path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);

/** The folders that lie in none of the others. */
export function outermost(folders: string[]): string[] {
  const distinct = [...new Set(folders)];
  return distinct.filter((it) => !distinct.some((other) => other !== it && isInside(it, other)));
}
