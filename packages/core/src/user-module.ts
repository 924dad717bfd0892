import { dirname } from 'node:path';
import type { ProjectConfig } from '@quipt/protocol';
import { waitFor } from '@quipt/stalls';

type StandIns = Record<string, () => unknown>;

interface LoadOptions {
  /** The project whose transformers apply. */
  project?: ProjectConfig;
  /** What the module gets in place of these packages. */
  aliases?: StandIns;
  /** The same, but only where the package is not installed. */
  fallbacks?: StandIns;
}

/** Loads the default export of a module that the config names, into the host. */
export async function loadUserModule<T>(path: string, options: LoadOptions = {}): Promise<T> {
  const { resolveFrom } = require('@quipt/resolve') as typeof import('@quipt/resolve');
  const { createTransformer } =
    require('@quipt/project-transformer') as typeof import('@quipt/project-transformer');
  const { defaultExport, loadHostModule } =
    require('@quipt/host-loader') as typeof import('@quipt/host-loader');
  const { forgetChanged } =
    require('@quipt/host-loader/internal') as typeof import('@quipt/host-loader/internal');

  // Watch mode comes here again for each run.
  forgetChanged();
  const missing = Object.entries(options.fallbacks ?? {}).filter(
    ([name]) => resolveFrom(name, dirname(path)) === undefined,
  );
  const aliases = { ...Object.fromEntries(missing), ...options.aliases };
  const transformer = options.project && (await createTransformer(options.project, {}));
  const load = (): Promise<unknown> => loadHostModule(path, { transformer, aliases });
  return defaultExport(await waitFor(`${path} to load`, load)) as T;
}
