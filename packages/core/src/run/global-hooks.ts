import { UsageError, type GlobalConfig, type ProjectConfig, type RunConfig } from '@quipt/protocol';
import type { WorkerSetup } from '@quipt/protocol';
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
    fallbacks: { quipt: () => require('@quipt/provided') as unknown },
  });
  if (typeof run !== 'function') throw new UsageError('The file must export a function.');
  await run(config, project);
}

async function runModule(
  hook: Hook,
  path: string,
  config: GlobalConfig,
  project: ProjectConfig,
): Promise<void> {
  try {
    await waitFor(`${hook} ${path}`, () => call(path, config, project), { mayBlock: true });
  } catch (error) {
    const { inspect } = require('node:util') as typeof import('node:util');
    const reason = error instanceof UsageError ? error.message : inspect(error);
    throw new UsageError(hookFailure(hook, path, reason));
  }
}

/** What `globalSetup` leaves for the tests. */
export interface Handover extends Pick<WorkerSetup, 'provided'> {
  hasLeftGlobals: boolean;
}

async function setUp(config: RunConfig): Promise<Handover> {
  const { globalConfig, projects } = config;
  const modules = modulesOf('globalSetup', config);
  if (modules.size === 0) return { hasLeftGlobals: false };
  const { collectProvided } =
    require('@quipt/provided/internal') as typeof import('@quipt/provided/internal');
  const haveGlobalsChanged = watchGlobals();
  const byModule = new Map<string | undefined, Record<string, string>>();
  for (const [path, project] of modules) {
    byModule.set(
      path,
      await collectProvided(() => runModule('globalSetup', path, globalConfig, project)),
    );
  }
  // Not another project's values: its set-up runs only when it has files to run.
  const valuesOf = ({ globalSetup }: ProjectConfig): Record<string, string> => ({
    ...byModule.get(globalConfig.globalSetup),
    ...byModule.get(globalSetup),
  });
  const provided = Object.fromEntries(projects.map((each) => [each.id, valuesOf(each)]));
  return { hasLeftGlobals: haveGlobalsChanged(), provided };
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
    for (const [path, project] of modulesOf('globalTeardown', config)) {
      await runModule('globalTeardown', path, config.globalConfig, project);
    }
  }
}
