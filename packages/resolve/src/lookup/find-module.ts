import { isBuiltin } from 'node:module';
import { isAbsolute, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Disk, Package } from './disk';
import { exportTarget, importTarget } from './package-map';
import { isRelative, moduleFolders, namesDirectory, splitPackageSpecifier } from './specifier';

/** The terms of a search. */
export interface Search {
  disk: Disk;
  conditions: readonly string[];
  /** With their dots, in order of preference. */
  extensions: readonly string[];
  moduleDirectories: readonly string[];
  /** Absolute folders to search after `moduleDirectories`. */
  paths: readonly string[];
  /** Where `/a/b` is looked for if the file system's root does not have it. */
  rootDir?: string;
  /** Hears why a search failed, where there is more to it than a missing file. */
  explain?(reason: unknown): void;
}

/** The `node:` form of a core module's name. */
export const coreName = (name: string): string =>
  name.startsWith('node:') ? name : `node:${name}`;

/** Node's algorithm: from a specifier in `dir` to a real path, or to a core module's `node:` name. */
export function findModule(specifier: string, dir: string, search: Search): string | undefined {
  const found = findExactly(specifier, dir, search);
  const suffix = found === undefined ? /(?<!^)[?#].*/.exec(specifier) : null;
  if (!suffix) return found;
  // As in Jest, `./icon.svg?react` keeps its query, so that it can be mocked.
  const file = findExactly(specifier.slice(0, suffix.index), dir, search);
  return file && file + suffix[0];
}

function findExactly(specifier: string, dir: string, search: Search): string | undefined {
  if (isRelative(specifier)) return findPath(dir, specifier, search);
  if (isAbsolute(specifier)) {
    const { rootDir } = search;
    return (
      findPath(dir, specifier, search) ??
      (rootDir && specifier[0] === '/' ? findPath(rootDir, `.${specifier}`, search) : undefined)
    );
  }
  if (isBuiltin(specifier)) return coreName(specifier);
  if (specifier.startsWith('file:')) return findPath(dir, fileURLToPath(specifier), search);
  if (specifier === '') return undefined;
  const imported = specifier[0] === '#' ? findImport(specifier, dir, search) : undefined;
  return imported ?? findInPackages(specifier, dir, search);
}

function findPath(dir: string, specifier: string, search: Search): string | undefined {
  const path = resolve(dir, specifier);
  const file = namesDirectory(specifier) ? undefined : findFile(path, search);
  return file ?? findInDirectory(path, search);
}

const findFile = (path: string, search: Search) =>
  search.disk.file(path) ?? findByExtension(path, search);

function findByExtension(stem: string, { disk, extensions }: Search): string | undefined {
  for (const extension of extensions) {
    const file = disk.file(stem + extension);
    if (file) return file;
  }
  return undefined;
}

function findInDirectory(dir: string, search: Search): string | undefined {
  if (!search.disk.directory(dir)) return undefined;
  const main = search.disk.packageAt(dir)?.manifest.main;
  if (typeof main === 'string' && main !== '') {
    const path = resolve(dir, main);
    const file = findFile(path, search) ?? findByExtension(`${path}${sep}index`, search);
    if (file) return file;
  }
  return findByExtension(join(dir, 'index'), search);
}

function findImport(specifier: string, dir: string, search: Search): string | undefined {
  const scope = search.disk.scopeOf(dir);
  const target = scope && importTarget(scope.manifest.imports, specifier, search.conditions);
  if (target) return findModule(target, scope.dir, search);
  if (scope?.manifest.imports) explainGap(scope, 'imports', specifier, search);
  return undefined;
}

function findInPackages(specifier: string, dir: string, search: Search): string | undefined {
  const { disk } = search;
  const { name, subpath } = splitPackageSpecifier(specifier);
  const scope = disk.scopeOf(dir);
  if (scope?.manifest.name === name && scope.manifest.exports != null) {
    return findExport(scope, subpath, search);
  }
  const folders = [...moduleFolders(dir, search.moduleDirectories), ...search.paths];
  const managed = process.versions.pnp && findManaged(name, dir, search);
  if (managed && specifier === 'pnpapi') return managed;
  if (managed) folders.unshift(managed);
  for (const folder of folders) {
    if (!disk.directory(folder)) continue;
    const found = disk.packageAt(folder === managed ? folder : join(folder, name));
    if (found?.manifest.exports != null) return findExport(found, subpath, search);
    const file = findPath(folder, folder === managed ? subpath : specifier, search);
    if (file) return file;
  }
  return undefined;
}

/** Under Yarn's Plug'n'Play, which has no node_modules to search. */
function findManaged(name: string, dir: string, search: Search): string | undefined {
  const { packageLocation } =
    require('@quipt/plug-and-play') as typeof import('@quipt/plug-and-play');
  const map = packageLocation('pnpapi', dir);
  if (map) search.disk.tracker.note(map);
  return packageLocation(name, dir, (reason) => search.explain?.(reason));
}

function findExport(owner: Package, subpath: string, search: Search): string | undefined {
  const target = exportTarget(owner.manifest.exports, subpath, search.conditions);
  if (target !== undefined) return findPath(owner.dir, target, search);
  explainGap(owner, 'exports', subpath, search);
  return undefined;
}

function explainGap(owner: Package, field: string, request: string, search: Search): void {
  search.explain?.(
    `"${field}" in ${join(owner.dir, 'package.json')} has nothing for '${request}' ` +
      `under the conditions ${search.conditions.join(', ')}.`,
  );
}
