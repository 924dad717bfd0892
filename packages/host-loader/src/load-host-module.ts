import { realpathSync } from 'node:fs';
import { createPlainTransformer, type Transformer } from '@quipt/builtin-transformer';
import { isScript } from '@quipt/builtin-transformer/internal';
import type { Aliases } from '@quipt/isolation/internal';
import { isPackaged } from '@quipt/path-patterns';
import { HostLoader, type LoadHooks, type Started } from './host-loader';

export interface HostModuleOptions {
  /** Transforms the module and its imports. Without one, only TypeScript, JSX and imports change. */
  transformer?: Transformer;
  /** Stand-ins for packages, also where another package requires them. */
  aliases?: Aliases;
  /** Where to keep what is compiled without a `transformer`, so that no parser loads next time. */
  cacheDirectory?: string;
}

/**
 * Loads a user's module outside any test: a config, a reporter, an environment. It may be CommonJS
 * or an ES module, JavaScript or TypeScript. As with `require`, it runs once, unless it is deleted
 * from `require.cache`.
 */
export async function loadHostModule(
  path: string,
  options: HostModuleOptions = {},
): Promise<unknown> {
  const { transformer, aliases = {}, cacheDirectory } = options;
  const file = realpathSync.native(path);
  // A transformer that is only asynchronous can do at least this file.
  if (transformer && isScript(file) && !isPackaged(file)) await transformer.transformAsync(file);
  const hooks = { transformer: transformer ?? createPlainTransformer(cacheDirectory) };
  return new HostLoader(hooks, aliases).import(file);
}

/** Like {@link loadHostModule}, but gives a promise only for a module that has to be waited for. */
export const startHostModule = (
  realPath: string,
  hooks: LoadHooks = { transformer: createPlainTransformer() },
): Started | Promise<Started> => new HostLoader(hooks, {}).start(realPath);
