import { UsageError, type GlobalConfig, type ProjectConfig, type RunConfig } from '@quipt/protocol';
import { waitFor } from '@quipt/stalls';
import { loadUserModule } from '../user-module';
import { watchGlobals } from './host-globals';

export type Hook = 'globalSetup' | 'globalTeardown';

/** Each module of a hook, once, with the first project that it serves. */
export function modulesOf(
  hook: Hook,
  { globalConfig, projects }: RunConfig,
): Map<string, ProjectConfig> {
  const modules = new Map<string, ProjectConfig>();
  const add = (path: string | undefined, project: ProjectConfig | undefined): void => {
    if (path !== undefined && project && !modules.has(path)) modules.set(path, project);
  };
  for (const project of projects) add(project[hook], project);
  add(globalConfig[hook], projects[0]);
  return modules;
}

export const hookFailure = (hook: Hook, path: string, reason: string): string =>
  `Got error running ${hook} - ${path}, reason: ${reason}`;

async function call(path: string, config: GlobalConfig, project: ProjectConfig): Promise<void> {
  const run = await loadUserModule<(...args: [GlobalConfig, ProjectConfig]) => unknown>(path, {
    project,
  });
  if (typeof run !== 'function') throw new UsageError('The file must export a function.');
  await run(config, project);
}

async function runHook(hook: Hook, config: RunConfig): Promise<void> {
  for (const [path, project] of modulesOf(hook, config)) {
    try {
      await waitFor(`${hook} ${path}`, () => call(path, config.globalConfig, project), {
        mayBlock: true,
      });
    } catch (error) {
      const { inspect } = require('node:util') as typeof import('node:util');
      const reason = error instanceof UsageError ? error.message : inspect(error);
      throw new UsageError(hookFailure(hook, path, reason));
    }
  }
}

/** What `globalSetup` leaves for the tests. */
export interface Handover {
  hasLeftGlobals: boolean;
}

async function setUp(config: RunConfig): Promise<Handover> {
  if (modulesOf('globalSetup', config).size === 0) return { hasLeftGlobals: false };
  const haveGlobalsChanged = watchGlobals();
  await runHook('globalSetup', config);
  return { hasLeftGlobals: haveGlobalsChanged() };
}

/** Runs `work` between the global set-up and teardown of the projects that have files to run. */
export async function withGlobalHooks<T>(
  config: RunConfig,
  work: (handover: Handover) => Promise<T>,
): Promise<T> {
  const handover = await setUp(config);
  try {
    return await work(handover);
  } finally {
    await runHook('globalTeardown', config);
  }
}
