import nodePath, { type PlatformPath } from 'node:path';

/** Whether a specifier starts from its importer's folder. A backslash counts only on Windows. */
export function isRelative(specifier: string, path: PlatformPath = nodePath): boolean {
  if (specifier[0] !== '.') return false;
  const next = specifier[specifier[1] === '.' ? 2 : 1];
  return next === undefined || next === '/' || next === path.sep;
}

/** Whether a specifier can only mean a folder: `.`, `../..`, `./lib/`. */
export function namesDirectory(specifier: string, path: PlatformPath = nodePath): boolean {
  const lastSeparator = Math.max(specifier.lastIndexOf('/'), specifier.lastIndexOf(path.sep));
  const name = specifier.slice(lastSeparator + 1);
  return name === '' || name === '.' || name === '..';
}

/** Splits `@scope/name/a/b` into the package's name and the subpath `./a/b`. */
export function splitPackageSpecifier(
  specifier: string,
  path: PlatformPath = nodePath,
): { name: string; subpath: string } {
  const parts = specifier.replaceAll(path.sep, '/').split('/');
  const name = parts.splice(0, specifier[0] === '@' ? 2 : 1).join('/');
  return { name, subpath: ['.', ...parts].join('/') };
}

/** The folders in which a file of `dir` looks for packages, in order. They need not exist. */
export function moduleFolders(
  dir: string,
  moduleDirectories: readonly string[],
  path: PlatformPath = nodePath,
): string[] {
  const ancestors = [dir];
  for (let parent; (parent = path.dirname(dir)) !== dir; dir = parent) ancestors.push(parent);
  return moduleDirectories.flatMap((name) =>
    path.isAbsolute(name) ? [name] : ancestors.map((ancestor) => path.join(ancestor, name)),
  );
}
