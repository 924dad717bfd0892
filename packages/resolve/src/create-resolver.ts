import type { DiskView } from '@quipt/inputs';
import type { ResolverConfig } from './project/config';
import { importResolverModule, toCustomResolver } from './project/custom-resolver';
import { Resolver } from './project/resolver';

/** Makes a project's resolver. Keep it: it gets faster as it learns. */
export function createResolver(config: ResolverConfig): Resolver {
  const path = config.resolver;
  return new Resolver(config, path ? toCustomResolver(require(path), path) : undefined);
}

/**
 * Like {@link createResolver}, and the project's custom `resolver` may use top-level `await`.
 * @param view With one, a result lasts only while what it rests on is unchanged there.
 */
export async function createResolverAsync(
  config: ResolverConfig,
  view?: DiskView,
): Promise<Resolver> {
  const path = config.resolver;
  const custom = path ? toCustomResolver(await importResolverModule(path), path) : undefined;
  return new Resolver(config, custom, view);
}
