import fs from 'node:fs';
import Module from 'node:module';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { privateCacheFolder } from '@quipt/code-cache';
import { apiFor, type Locator, type PnpApi } from './api';
import { unpack } from './unpack';

type Resolve = (this: unknown, name: string, parent?: NodeJS.Module, ...rest: unknown[]) => string;

const loader = Module as unknown as { _resolveFilename: Resolve };
const LIBRARY = /^(?!\.|node:|@quipt\/)/;
let isInstalled = false;

function isModule(path: string): boolean {
  if (!path.endsWith('.js')) return path.endsWith('.mjs');
  let folder = dirname(path);
  while (!fs.existsSync(join(folder, 'package.json'))) folder = dirname(folder);
  const manifest = JSON.parse(fs.readFileSync(join(folder, 'package.json'), 'utf8')) as object;
  return 'type' in manifest && manifest.type === 'module';
}

function copyOf(entry: string, api: PnpApi, locator: Locator): string {
  // Inside a project, Yarn would answer for the copy's dependencies again.
  const cache = privateCacheFolder((folder) => !apiFor(join(folder, '_')));
  if (cache === undefined) {
    throw new Error(
      `Under Plug'n'Play, ${locator.name} has to be unpacked, and there is no folder for it. ` +
        'Set XDG_CACHE_HOME to a writable folder outside the project.',
    );
  }
  const { packageLocation } = api.getPackageInformation(locator);
  return join(unpack(api, locator, cache), relative(packageLocation, entry));
}

/**
 * Node requires an ES module without Yarn's hooks, and so finds none of its imports. From now on,
 * those that Quipt's own packages require are loaded from an unpacked copy.
 */
export function unpackLibraries(): void {
  const api = apiFor(__filename);
  if (!api || isInstalled) return;
  isInstalled = true;
  const resolve = loader._resolveFilename;
  const isOurs = (path: string) => api.findPackageLocator(path)?.name?.startsWith('@quipt/');
  loader._resolveFilename = function (name, parent, ...rest) {
    const entry = resolve.call(this, name, parent, ...rest);
    const isLibrary = LIBRARY.test(name) && !isAbsolute(name) && isAbsolute(entry);
    if (!isLibrary || !parent?.filename || !isOurs(parent.filename)) return entry;
    const locator = api.findPackageLocator(entry);
    return locator && isModule(entry) ? copyOf(entry, api, locator) : entry;
  };
}
