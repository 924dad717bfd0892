import { isBuiltin } from 'node:module';
import { dirname, resolve as resolvePath } from 'node:path';
import type { Loader } from './loader';
import { isCore } from './locator';
import type { Module } from './module';
import type { ModuleRecord } from './record';

export interface Require {
  (specifier: string): unknown;
  resolve: {
    (specifier: string, options?: { paths?: string[] }): string;
    paths(specifier: string): string[] | null;
  };
  cache: Record<string, Module | undefined>;
  extensions: object;
  main: Module | null;
}

function checkSpecifier(specifier: unknown, caller: string): void {
  if (typeof specifier === 'string' && specifier !== '') return;
  const received = specifier == null ? 'null or undefined' : typeof specifier;
  const rule =
    specifier === '' ? 'must not be the empty string' : `must be a string. Received ${received}`;
  const error = new TypeError(`The first argument to ${caller} ${rule}.`);
  throw Object.assign(error, { code: 'ERR_INVALID_ARG_TYPE' });
}

function resolveWithPaths({ loader, filename }: ModuleRecord, specifier: string, paths: string[]) {
  const id = loader.locator.resolve(specifier, filename, {
    conditions: loader.locator.forRequire.conditions,
    paths: paths.map((path) => resolvePath(dirname(filename), path)),
  });
  if (id !== undefined) return id;
  const message = `Cannot resolve module '${specifier}' from paths ['${paths.join("', '")}'] from ${filename}`;
  throw Object.assign(new Error(message), { code: 'MODULE_NOT_FOUND' });
}

function createResolve(record: ModuleRecord): Require['resolve'] {
  const { loader, filename } = record;
  const { resolver, manualMocks } = loader.options.cache;

  function resolve(specifier: string, options?: { paths?: string[] }): string {
    checkSpecifier(specifier, 'require.resolve');
    const id = options?.paths
      ? resolveWithPaths(record, specifier, options.paths)
      : (loader.locator.find(specifier, filename, 'require') ??
        manualMocks.named(specifier) ??
        loader.locator.locate(specifier, filename, 'require'));
    return isCore(id) && isBuiltin(specifier) ? specifier : id;
  }
  resolve.paths = (specifier: string): string[] | null => {
    checkSpecifier(specifier, 'require.resolve.paths');
    if (specifier.startsWith('.')) return [dirname(filename)];
    return isBuiltin(specifier) ? null : resolver.lookupPaths(filename);
  };
  return resolve;
}

/** A view of the current registry. As in Jest, writes and deletions are ignored. */
export function createRequireCache(loader: Loader): Require['cache'] {
  const find = (key: string | symbol) =>
    typeof key === 'string' ? loader.registry.modules.get(key)?.module : undefined;
  return new Proxy(Object.create(null) as Require['cache'], {
    get: (_, key) => find(key),
    has: (_, key) => find(key) !== undefined,
    ownKeys: () => [...loader.registry.modules.keys()],
    getOwnPropertyDescriptor: (_, key) =>
      find(key) && { value: find(key), writable: true, enumerable: true, configurable: true },
    set: () => true,
    defineProperty: () => true,
    deleteProperty: () => true,
  });
}

/** Makes a module's `require`. */
export function createRequire(record: ModuleRecord): Require {
  const { loader } = record;
  const load = (specifier: string): unknown => {
    checkSpecifier(specifier, 'require');
    return loader.require(specifier, record);
  };
  load.resolve = createResolve(record);
  load.cache = loader.requireCache;
  load.extensions = loader.requireExtensions;
  load.main = loader.main;
  return load;
}
