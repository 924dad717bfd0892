import { realpathSync } from 'node:fs';
import type { Transformer } from '../types';
import type { Aliases } from './aliases';
import { HostLoader } from './host-loader';

export interface HostModuleOptions {
  /** Transforms the module and its imports. Without one, only TypeScript, JSX and imports change. */
  transformer?: Transformer;
  /** Stand-ins for packages, also where another package requires them. */
  aliases?: Aliases;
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
  const { transformer, aliases = {} } = options;
  return new HostLoader(transformer, aliases).import(realpathSync.native(path));
}
