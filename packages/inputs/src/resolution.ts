import Module from 'node:module';
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path';
import type { Inputs } from './inputs';

const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/]+/;
const RELATIVE = /^\.\.?(?:[\\/]|$)/;

function* foldersFrom(folder: string): Generator<string> {
  yield folder;
  if (dirname(folder) !== folder) yield* foldersFrom(dirname(folder));
}

/** Yarn's map of all packages. Their archives never change, and outlast an upgrade. */
function notePlugAndPlay(inputs: Inputs, fromFolder: string): void {
  const { findPnpApi } = Module as {
    findPnpApi?: (path: string) => { resolveRequest(name: string, issuer: null): string } | null;
  };
  const map = findPnpApi?.(fromFolder + sep)?.resolveRequest('pnpapi', null);
  if (map) for (const path of [map, join(dirname(map), '.pnp.data.json')]) inputs.file(path);
}

/**
 * Notes what decides where Node's `require` finds a specifier: the manifests, and each place in
 * which a new file would be found first. Node itself tells nobody where it looked.
 *
 * @param found The real path that it gave, if any.
 */
export function noteResolution(
  inputs: Inputs,
  specifier: string,
  fromFolder: string,
  found: string | undefined,
  extensions = ['.js', '.json', '.node'],
): void {
  const isFound = (path: string): boolean => inputs.entry(path) === (found ?? '');
  const asFile = (stem: string): boolean =>
    isFound(stem) || extensions.some((extension) => isFound(stem + extension));

  function notePath(stem: string): void {
    if (asFile(stem) || !inputs.entry(stem)) return;
    inputs.file(join(stem, 'package.json'));
    asFile(join(stem, 'index'));
  }

  if (found) inputs.entry(found);
  if (isAbsolute(specifier) || RELATIVE.test(specifier)) {
    return notePath(resolve(fromFolder, specifier));
  }
  if (process.versions.pnp) notePlugAndPlay(inputs, fromFolder);
  // A package's own manifest answers `#imports`, and its own name.
  for (const folder of foldersFrom(fromFolder)) {
    inputs.file(join(folder, 'package.json'));
    if (inputs.entry(join(folder, 'package.json'))) break;
  }
  const name = PACKAGE_NAME.exec(specifier)?.[0] ?? specifier;
  for (const folder of foldersFrom(fromFolder)) {
    const packages = join(folder, 'node_modules');
    if (basename(folder) === 'node_modules' || !inputs.entry(packages)) continue;
    const home = inputs.entry(join(packages, name));
    if (home) inputs.file(join(packages, name, 'package.json'));
    const isHome = home !== undefined && found?.startsWith(home + sep);
    // Within its package, only a subpath is looked for by its name.
    if (!isHome || name !== specifier) notePath(join(packages, specifier));
    if (isHome) return;
  }
}
