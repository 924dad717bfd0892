import { rmSync } from 'node:fs';
import { VERSION } from '@quipt/build';
import { sep } from 'node:path';
import { UsageError, type RunConfig } from '@quipt/protocol';
import { describeTransformers } from '@quipt/project-transformer';

/** Prints the config as Jest does, and for each project which transformer runs, and why. */
export function showConfig({ globalConfig, projects }: RunConfig): void {
  const configs = projects.map((each) => ({ ...each, transformers: describeTransformers(each) }));
  const shown = { configs, globalConfig, version: VERSION };
  process.stdout.write(`${JSON.stringify(shown, null, 2)}\n`);
}

export function clearCache({ projects }: RunConfig): void {
  for (const dir of new Set(projects.map(({ cacheDirectory }) => cacheDirectory))) {
    if (projects.some(({ rootDir }) => (rootDir + sep).startsWith(dir + sep))) {
      throw new UsageError(
        `The cache folder ${dir} holds the project itself, so it is not cleared. ` +
          'Give cacheDirectory a folder of its own.',
      );
    }
    rmSync(dir, { recursive: true, force: true });
    process.stdout.write(`Cleared ${dir}\n`);
  }
}
