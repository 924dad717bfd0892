import { isBuiltin } from 'node:module';
import { resolve, sep } from 'node:path';
import type { NapiResolveOptions, ResolverFactory } from 'oxc-resolver';
import type { Disk } from '../lookup/disk';
import { findModule, type Search } from '../lookup/find-module';
import type { CustomResolverOptions } from './custom-resolver';
import type { Memo } from './memo';

// Taken once, because tests spy on it.
const { stringify } = JSON;

/** The options of Jest 30's default resolver that go beyond Node's algorithm. */
const BUNDLER_OPTIONS = [
  'alias',
  'aliasFields',
  'builtinModules',
  'conditionNames',
  'enforceExtension',
  'exportsFields',
  'extensionAlias',
  'fallback',
  'fullySpecified',
  'importsFields',
  'mainFields',
  'mainFiles',
  'modules',
  'preferAbsolute',
  'preferRelative',
  'resolveToContext',
  'restrictions',
  'roots',
  'symlinks',
  'tsconfig',
];

/** The `defaultResolver` that a custom resolver is given. It throws where it finds nothing. */
export function defaultResolver(
  specifier: string,
  options: CustomResolverOptions,
  disk: Disk,
  memo: Memo,
): string {
  if (isBuiltin(specifier)) return specifier;
  const dir = resolve(options.basedir);
  let reason = `Cannot find module '${specifier}' from '${dir}'`;
  const search: Search = {
    disk,
    conditions: options.conditions ?? ['require', 'node', 'default'],
    extensions: options.extensions ?? ['.js', '.json', '.node'],
    moduleDirectories: options.moduleDirectory ?? ['node_modules'],
    paths: options.paths ?? [],
    rootDir: options.rootDir,
    explain: (why) => (reason = String(why)),
  };
  const extras = BUNDLER_OPTIONS.filter((name) => options[name] !== undefined);
  const found =
    extras.length === 0
      ? findOnce(specifier, dir, search, memo)
      : findLikeBundler(
          specifier,
          dir,
          search,
          extras.map((name) => [name, options[name]]),
        );
  if (found === undefined) throw Object.assign(new Error(reason), { code: 'MODULE_NOT_FOUND' });
  return found;
}

/** Whatever a custom resolver goes by, what it asks for rests on the terms and on the disk alone. */
function findOnce(specifier: string, dir: string, search: Search, memo: Memo): string | undefined {
  const { conditions, disk, extensions, moduleDirectories, paths, rootDir } = search;
  const terms = stringify([conditions, extensions, moduleDirectories, paths, rootDir]);
  const results = memo.of([terms], `${dir}${sep}_`);
  return disk.tracker.rememberFound(results, specifier, () => findModule(specifier, dir, search));
}

/** oxc-resolver is a native addon, so it is loaded only for the options that need it. */
function findLikeBundler(
  specifier: string,
  dir: string,
  search: Search,
  extras: [name: string, value: unknown][],
): string | undefined {
  const options: NapiResolveOptions = {
    conditionNames: [...search.conditions],
    extensions: [...search.extensions],
    modules: [...search.moduleDirectories, ...search.paths],
    roots: search.rootDir === undefined ? [] : [search.rootDir],
    symlinks: !search.disk.keepsLinks,
    ...Object.fromEntries(extras),
  };
  const oxc = require('oxc-resolver') as { ResolverFactory: typeof ResolverFactory };
  const { path, error } = new oxc.ResolverFactory(options).sync(dir, specifier);
  if (error) search.explain?.(error);
  return path;
}
