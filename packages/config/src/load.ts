import { UsageError, type RunConfig } from '@quipt/protocol';
import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { givenFlags } from './arguments/check';
import type { Arguments } from './options/table';
import { chooseProjects, layersAt, listedProjects } from './projects';
import { checkSource } from './settle/check';
import { toGlobalConfig } from './settle/global-config';
import { Layers, type Loading } from './settle/layers';
import { toProjectConfig } from './settle/project-config';
import { hasConfigExtension, isFile } from './sources/find';
import { parseJson } from './sources/json';

export interface LoadedConfig extends RunConfig {
  /** What the user should see before the run, such as unknown keys. */
  warnings: string[];
  /** The files that options were read from, presets included. */
  configFiles: string[];
}

/** The config that `--config` gives or names, or else the nearest one to the current folder. */
async function rootLayers(loading: Loading): Promise<Layers> {
  const config = loading.flags.values.config as string | undefined;
  if (!config) return layersAt(loading.cwd, loading);
  if (config.trimStart().startsWith('{')) {
    const values = parseJson(config, '--config') as Record<string, unknown>;
    return Layers.of({ values, under: 'config' }, loading.cwd, loading);
  }
  const path = resolve(loading.cwd, config);
  if (!existsSync(path)) {
    throw new UsageError(`--config names ${path}, which does not exist. Correct the path.`);
  }
  if (isFile(path) && !hasConfigExtension(path)) {
    throw new UsageError(
      `--config takes JSON, or a file that ends in .js, .ts, .mjs, .mts, .cjs, .cts or .json, not ${path}.`,
    );
  }
  return layersAt(path, loading);
}

/**
 * Finds and reads the config of a run started in `cwd`, lays the flags over it, checks it and fills
 * in the defaults. No config, and even no package.json, is fine.
 * @throws UsageError with the place, the cause and the fix.
 */
export async function loadConfig(
  args: Partial<Arguments> = {},
  cwd: string = process.cwd(),
): Promise<LoadedConfig> {
  const warnings = new Set<string>();
  const flags = checkSource({ values: givenFlags(args) }, (message) => warnings.add(message));
  const loading: Loading = { cwd: realpathSync.native(cwd), flags, warnings, files: new Set() };

  let root = await rootLayers(loading);
  const { members, paths } = await listedProjects(root, loading);
  // Projects named on the command line have no config above them, so the first speaks for the run.
  if (flags.values.projects && !flags.values.config) root = members[0] ?? root;

  const all = (members.length > 0 ? members : [root]).map(toProjectConfig);
  const globalConfig = toGlobalConfig(root, (args._ ?? []).map(String), paths);
  const projects = chooseProjects(all, loading);
  return { globalConfig, projects, warnings: [...warnings], configFiles: [...loading.files] };
}
