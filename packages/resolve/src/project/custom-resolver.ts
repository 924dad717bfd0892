import { importFile } from '@quipt/code-cache';
import { UsageError } from '@quipt/protocol';
import type { Search } from '../lookup/find-module';
import type { ResolverConfig } from './config';
import { defaultResolver } from './default-resolver';
import type { Memo } from './memo';

/** The second argument of a project's `resolver`, as Jest passes it. */
export interface CustomResolverOptions {
  basedir: string;
  conditions?: readonly string[];
  /** Resolves as if there were no custom resolver. It also takes the options of oxc-resolver. */
  defaultResolver: (specifier: string, options: CustomResolverOptions) => string;
  defaultAsyncResolver: (specifier: string, options: CustomResolverOptions) => Promise<string>;
  extensions?: readonly string[];
  moduleDirectory?: readonly string[];
  paths?: readonly string[];
  rootDir?: string;
  [option: string]: unknown;
}

type Result = string | null | undefined;

/** What a project's `resolver` module exports, unless it exports just the `sync` function. */
export interface CustomResolver {
  sync?: (specifier: string, options: CustomResolverOptions) => Result;
  async?: (specifier: string, options: CustomResolverOptions) => Promise<Result>;
}

/** A resolver module's exports, even if it has top-level `await`. */
async function importResolverModule(path: string): Promise<unknown> {
  try {
    return require(path) as unknown;
  } catch (error) {
    if (!/^ERR_REQUIRE_/.test(String((error as NodeJS.ErrnoException | null)?.code))) throw error;
    return importFile(path);
  }
}

/** The project's `resolver`, if it has one. */
export async function importCustomResolver({ resolver: path }: ResolverConfig) {
  return path ? toCustomResolver(await importResolverModule(path), path) : undefined;
}

/** Checks the shape of what a project's `resolver` exports. */
export function toCustomResolver(exports: unknown, path: string): CustomResolver {
  for (const candidate of [exports, (exports as { default?: unknown } | null)?.default]) {
    if (typeof candidate === 'function') return { sync: candidate as CustomResolver['sync'] };
    const { sync, async } = (candidate ?? {}) as CustomResolver;
    if (typeof sync === 'function' || typeof async === 'function') return { sync, async };
  }
  throw new UsageError(
    `The resolver at ${path} must export a function, or an object with a "sync" or "async" function.`,
  );
}

/**
 * A search in the terms that a custom resolver knows. The arrays are its own to change.
 * @param memo Keeps what its `defaultResolver` finds.
 */
export function customOptions(dir: string, search: Search, memo: Memo): CustomResolverOptions {
  const resolveByDefault = (specifier: string, options: CustomResolverOptions) =>
    defaultResolver(specifier, options, search.disk, memo);
  return {
    basedir: dir,
    conditions: [...search.conditions],
    defaultResolver: resolveByDefault,
    defaultAsyncResolver: (specifier, options) =>
      new Promise((done) => done(resolveByDefault(specifier, options))),
    extensions: [...search.extensions],
    moduleDirectory: [...search.moduleDirectories],
    paths: search.paths.length > 0 ? [...search.paths] : undefined,
    rootDir: search.rootDir,
  };
}
