import { UsageError, type RunConfig } from '@quipt/protocol';
import { existsSync, realpathSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { givenFlags } from './arguments/check';
import { warningOfSlip } from './arguments/slips';
import { absolutePath } from './kinds/root-dir';
import { defaultCacheFolder } from './options/machine';
import type { Option } from './options/option';
import { options, type Arguments } from './options/table';
import { chooseProjects } from './projects/choose';
import {
  isRootItself,
  layersAt,
  listProjects,
  warnOfRunOptions,
  type Members,
} from './projects/list';
import { checkSource } from './settle/check';
import { toGlobalConfig } from './settle/global-config';
import { Layers, type Loading } from './settle/layers';
import { toProjectConfig } from './settle/project-config';
import { hasConfigExtension, isFile } from './sources/find';
import { parseJson } from './sources/json';
import type { Source } from './sources/source';

/** A run's config, with what came to light while reading it. */
export interface LoadedConfig extends RunConfig {
  /** What the user should see before the run, such as unknown keys. */
  warnings: string[];
  /** The files that options were read from, with presets and the user's modules that they import. */
  configFiles: string[];
  /** A line for each option that is set but has no effect in Quipt. */
  inertOptions: string[];
}

/** The config that `--config` gives or names, or else the nearest one to the current folder. */
async function readRoot(config: string | undefined, loading: Loading): Promise<Layers> {
  if (!config) return layersAt(loading.cwd, loading);
  if (config.trimStart().startsWith('{')) {
    const values = parseJson(config, '--config') as Source['values'];
    const root = await Layers.of({ values }, loading.cwd, loading);
    loading.overrides.push(root.own);
    return root;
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

/** The config that speaks for the whole run, and the projects, which may be that config alone. */
async function readAll(flags: Source, loading: Loading): Promise<Members & { root: Layers }> {
  const { config } = flags.values as Partial<Arguments>;
  const explicit = config ? await readRoot(config, loading) : undefined;
  const named = await listProjects(flags, explicit?.rootDir ?? loading.cwd, loading);
  const root = explicit ?? named.members[0] ?? (await readRoot(undefined, loading));
  if (named.members.length > (explicit ? 0 : 1)) return { ...named, root };

  const listed = await listProjects(root.own, root.rootDir, loading);
  if (listed.members.length > 0) return { ...listed, root };
  return { members: [root], paths: named.paths, root };
}

/** A config's own `cacheDirectory` is not known until it has been compiled, so only flags count. */
function cacheForConfigs({ cache, cacheDirectory }: Partial<Arguments>, cwd: string) {
  if (cache === false) return undefined;
  return cacheDirectory ? absolutePath(cacheDirectory, cwd) : defaultCacheFolder();
}

/** With `--findRelatedTests`, coverage is about the named files unless the config says otherwise. */
function coverNamedFiles({ globalConfig, projects }: RunConfig, cwd: string): void {
  for (const config of [globalConfig, ...projects]) {
    if (!config.collectCoverage || config.collectCoverageFrom.length > 0) continue;
    const files = globalConfig.nonFlagArgs.map((it) => relative(config.rootDir, resolve(cwd, it)));
    config.collectCoverageFrom = files.map((file) => file.replaceAll(sep, '/'));
  }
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
  const warnings = new Set(args.extraFlags?.flatMap((word) => warningOfSlip(word) ?? []));
  const flags = checkSource({ values: givenFlags(args), isFlags: true }, (it) => warnings.add(it));
  const loading: Loading = {
    cwd: realpathSync.native(cwd),
    overrides: [flags],
    defaults: checkSource({ values: args.defaults ?? {} }, (it) => warnings.add(it)),
    warnings,
    files: new Set(),
    cacheDirectory: () => cacheForConfigs(flags.values, cwd),
  };

  const { root, members, paths } = await readAll(flags, loading);
  for (const member of members) warnOfRunOptions(member, root, loading);
  const globalConfig = toGlobalConfig(root, (args._ ?? []).map(String), paths);
  if (args.extraFlags) globalConfig.extraFlags = args.extraFlags;
  const configs = members.map((member, index) =>
    toProjectConfig(member, index, members.length > 1 || !isRootItself(member, root)),
  );
  const projects = chooseProjects(configs, flags.values, warnings);
  if (globalConfig.findRelatedTests) coverNamedFiles({ globalConfig, projects }, loading.cwd);
  return {
    globalConfig,
    projects,
    warnings: [...warnings],
    configFiles: [...loading.files],
    inertOptions: inertOptionsOf([root, ...members]),
  };
}

/** A default that is merely spelt out, as by `...defaults`, asks for nothing. */
function inertOptionsOf(all: Layers[]): string[] {
  const isAskedFor = (name: string, option: Option) =>
    all.some((layers) => ![undefined, option.default].includes(layers.given(name)));
  return [...options]
    .filter(([name, option]) => option.inert && isAskedFor(name, option))
    .map(([name, { about }]) => `${name}: ${about}`);
}
