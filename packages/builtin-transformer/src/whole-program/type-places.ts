import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path';
import type { Inputs } from '@quipt/inputs';
import type { CompilerOptions } from '@quipt/resolve';

const RELATIVE = /^\.\.?(?:[\\/]|$)/;
const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/]+/;
const FOLDER_ENTRIES = /^(?:index\.|package\.json)/;

/** Where `paths` and `baseUrl` send a specifier. */
function mappedStems(specifier: string, options: CompilerOptions): string[] {
  const { baseUrl, paths = {}, pathsBasePath = '' } = options;
  const mapped = Object.entries(paths).flatMap(([pattern, targets]) => {
    const [head = '', tail] = pattern.split('*');
    const matches =
      tail === undefined
        ? specifier === head
        : specifier.startsWith(head) && specifier.endsWith(tail);
    if (!matches) return [];
    const star = specifier.slice(head.length, specifier.length - (tail?.length ?? 0));
    return targets.map((target) => target.replace('*', () => star));
  });
  const stems = mapped.map((target) => resolve(baseUrl ?? pathsBasePath, target));
  return baseUrl === undefined ? stems : [...stems, join(baseUrl, specifier)];
}

/** Notes every name that a path may be completed to, whatever the extension, and a folder's entries. */
function noteStem(inputs: Inputs, stem: string): void {
  const name = basename(stem).replace(/\.[cm]?[jt]sx?$/, '');
  inputs.listing(dirname(stem), new RegExp(`^${name.replace(/[^\w-]/g, '\\$&')}(?:[./@]|$)`));
  if (!inputs.view.isFolder(stem)) return;
  inputs.listing(stem, FOLDER_ENTRIES);
  inputs.file(join(stem, 'package.json'));
}

/**
 * Notes what decides where TypeScript finds a specifier: each place in which a new file could shadow
 * the one that was found, or be found at last. The resolver tells nobody where it looked.
 */
export function noteTypePlaces(
  inputs: Inputs,
  [specifier, from, found]: [specifier: string, from: string, found: string | undefined],
  options: CompilerOptions,
): void {
  if (found !== undefined) inputs.entry(found);
  if (isAbsolute(specifier) || RELATIVE.test(specifier)) {
    return noteStem(inputs, resolve(dirname(from), specifier));
  }
  for (const stem of mappedStems(specifier, options)) noteStem(inputs, stem);

  const name = PACKAGE_NAME.exec(specifier)?.[0] ?? specifier;
  const typesName = `@types/${name.replace(/^@(.+)\//, '$1__')}`;
  let isInScope = true;
  for (let folder = from; dirname(folder) !== folder;) {
    folder = dirname(folder);
    // A package's own manifest answers `#imports`, and its own name.
    if (isInScope && inputs.entry(join(folder, 'package.json'))) {
      inputs.file(join(folder, 'package.json'));
      isInScope = false;
    }
    if (!inputs.entry(join(folder, 'node_modules'))) continue;
    for (const each of [name, typesName]) {
      const home = join(folder, 'node_modules', each);
      const realHome = inputs.entry(home);
      if (realHome === undefined) continue;
      inputs.file(join(home, 'package.json'));
      noteStem(inputs, home + specifier.slice(name.length));
      if (found?.startsWith(realHome + sep)) return;
    }
  }
}
