import { UsageError, type GlobalConfig, type ProjectConfig, type TestFile } from '@quipt/protocol';
import { waitFor } from '@quipt/stalls';
import { loadUserModule } from '../user-module';

interface Filter {
  (paths: string[]): Promise<{ filtered?: unknown } | undefined>;
  setup?(): unknown;
}

const prepared = new WeakSet<Filter>();

/** Narrows a project's test files by the module that the `filter` option names. */
export async function applyFilter<File extends TestFile>(
  files: File[],
  project: ProjectConfig,
  globalConfig: GlobalConfig,
): Promise<File[]> {
  const path = project.filter ?? globalConfig.filter;
  if (path === undefined || globalConfig.skipFilter || project.skipFilter) return files;

  const filter = await loadUserModule<Filter>(path);
  if (!prepared.has(filter))
    await waitFor(`the setup of the filter ${path}`, () => filter.setup?.());
  prepared.add(filter);
  const paths = files.map((file) => file.path);
  const filtered = (await waitFor(`the filter ${path}`, () => filter(paths)))?.filtered;
  if (!Array.isArray(filtered)) {
    throw new UsageError(
      `Filter ${path} did not return a valid test list. Return { filtered: [...paths] }.`,
    );
  }
  // Before Jest 30, the list held `{ test: path }` objects.
  const kept = new Set((filtered as { test?: string }[]).map((entry) => entry.test ?? entry));
  return files.filter((file) => kept.has(file.path));
}
