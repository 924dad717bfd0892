import type { DiskCache } from '@quipt/disk-cache';
import type { DiskView } from '@quipt/inputs';
import { Disk } from './lookup/disk';
import { Tracker } from './lookup/tracker';
import type { ResolverConfig } from './project/config';
import { importCustomResolver, toCustomResolver } from './project/custom-resolver';
import { Resolver } from './project/resolver';

/** Makes a project's resolver. Keep it: it gets faster as it learns. */
export function createResolver(config: ResolverConfig): Resolver {
  const path = config.resolver;
  return new Resolver(config, path ? toCustomResolver(require(path), path) : undefined);
}

/**
 * Like {@link createResolver}, and the project's custom `resolver` may use top-level `await`.
 * @param view With one, a result lasts only while what it rests on is unchanged there.
 * @param cache With this and a view, results outlast the process on the same terms.
 */
export async function createResolverAsync(
  config: ResolverConfig,
  view?: DiskView,
  cache?: DiskCache,
): Promise<Resolver> {
  return new Resolver(
    config,
    await importCustomResolver(config),
    new Disk(new Tracker(view)),
    view && cache,
  );
}
