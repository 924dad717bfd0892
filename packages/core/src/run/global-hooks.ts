import { UsageError, type GlobalConfig, type ProjectConfig, type RunConfig } from '@quipt/protocol';
import { loadUserModule } from '../user-module';

type Hook = 'globalSetup' | 'globalTeardown';

/** Each module of a hook, once, with the first project that it serves. */
function modulesOf(hook: Hook, { globalConfig, projects }: RunConfig): Map<string, ProjectConfig> {
  const modules = new Map<string, ProjectConfig>();
  const add = (path: string | undefined, project: ProjectConfig | undefined): void => {
    if (path !== undefined && project && !modules.has(path)) modules.set(path, project);
  };
  for (const project of projects) add(project[hook], project);
  add(globalConfig[hook], projects[0]);
  return modules;
}

async function runHook(hook: Hook, config: RunConfig): Promise<void> {
  for (const [path, project] of modulesOf(hook, config)) {
    try {
      const run = await loadUserModule<(...args: [GlobalConfig, ProjectConfig]) => unknown>(path, {
        project,
      });
      if (typeof run !== 'function') throw new UsageError('The file must export a function.');
      await run(config.globalConfig, project);
    } catch (error) {
      const { inspect } = require('node:util') as typeof import('node:util');
      const reason = error instanceof UsageError ? error.message : inspect(error);
      throw new UsageError(`Got error running ${hook} - ${path}, reason: ${reason}`);
    }
  }
}

/** Runs `work` between the global set-up and teardown of the projects that have files to run. */
export async function withGlobalHooks<T>(config: RunConfig, work: () => Promise<T>): Promise<T> {
  await runHook('globalSetup', config);
  try {
    return await work();
  } finally {
    await runHook('globalTeardown', config);
  }
}
