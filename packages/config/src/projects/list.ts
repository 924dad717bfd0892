import { existsSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import { BadValue, isString } from '../kinds/kind';
import { absolutePath, expandGlob, ROOT_DIR } from '../kinds/root-dir';
import { options } from '../options/table';
import { located } from '../settle/check';
import { Layers, type Loading } from '../settle/layers';
import { findConfigFile, hasConfigExtension, isFile, readConfigFile } from '../sources/find';
import { placeOf, type Source } from '../sources/source';
import { expandOnDisk } from './expand';

export interface Members {
  members: Layers[];
  /** The paths of those that are not inline. */
  paths: string[];
}

/** The config at a path: the file itself, or the nearest one to the folder. With none, the defaults. */
export async function layersAt(
  path: string,
  loading: Loading,
  allowSeveral = false,
): Promise<Layers> {
  const file = isFile(path) ? path : findConfigFile(path, allowSeveral);
  if (file === undefined) return Layers.of({ values: {} }, path, loading);
  const source = await readConfigFile(file, loading);
  return Layers.of(source, dirname(source.file ?? file), loading);
}

/** The folders and config files that a path or glob stands for, from the first base that has any. */
function pathsOf(entry: string, bases: string[]): string[] {
  const glob = isAbsolute(entry) || entry.startsWith(ROOT_DIR) ? entry : `${ROOT_DIR}/${entry}`;
  for (const base of bases) {
    const literal = absolutePath(entry, base);
    const paths = existsSync(literal) ? [literal] : expandOnDisk(expandGlob(glob, base));
    if (paths.length > 0) return paths.filter((path) => !isFile(path) || hasConfigExtension(path));
  }
  const sought = absolutePath(entry, bases[0]!);
  throw new BadValue(`Nothing matches ${sought}. Correct the entry, or remove it.`, entry);
}

/**
 * The projects that `source` lists. As in Jest, a relative path in the list, or as an inline
 * project's `rootDir`, starts from the current folder. Where that finds nothing, we try the config's.
 */
export async function listProjects(
  source: Source,
  rootDir: string,
  loading: Loading,
): Promise<Members> {
  const { cwd } = loading;
  const folder = source.file ? dirname(source.file) : cwd;
  const members: Layers[] = [];
  const pathByFile = new Map<string, string>();

  async function addInline(values: Record<string, unknown>) {
    const isFromCwd = isString(values.rootDir) && existsSync(resolve(cwd, values.rootDir));
    const inline = { file: source.file, under: 'projects', values };
    members.push(await Layers.of(inline, isFromCwd ? cwd : folder, loading));
  }

  async function addPath(path: string) {
    const member = await layersAt(path, loading, true);
    const twin = pathByFile.get(member.own.file ?? path);
    if (twin === path) return;
    if (twin) {
      const fix = 'Give each project a config file or package.json of its own.';
      throw new BadValue(`${twin} and ${path} share one config, ${member.own.file}. ${fix}`);
    }
    pathByFile.set(member.own.file ?? path, path);
    members.push(member);
  }

  try {
    for (const entry of (source.values.projects ?? []) as (string | Source['values'])[]) {
      if (!isString(entry)) await addInline(entry);
      else {
        const bases = entry.startsWith(ROOT_DIR) ? [rootDir] : [cwd, folder];
        for (const path of pathsOf(entry, bases)) await addPath(path);
      }
    }
  } catch (error) {
    throw located(error, source, 'projects');
  }
  return { members, paths: [...pathByFile.values()] };
}

/** Whether a project is the very config that speaks for the whole run. */
export const isRootItself = ({ own }: Layers, root: Layers): boolean =>
  own.file === root.own.file && own.under === root.own.under;

/** A project cannot set an option of the whole run. A threshold that is not applied must be heard of. */
export function warnOfRunOptions(member: Layers, root: Layers, { warnings }: Loading): void {
  if (isRootItself(member, root)) return;
  const { own } = member;
  for (const [name, value] of Object.entries(own.values)) {
    const isOfRun = name === 'projects' || options.get(name)?.scope === 'run';
    if (
      !isOfRun ||
      name === 'maxWorkers' ||
      JSON.stringify(value) === JSON.stringify(root.given(name))
    )
      continue;
    warnings.add(
      `${placeOf(own, name)}: Option "${name}" is not supported in an individual project ` +
        'configuration, and is ignored. Move it to the root configuration.',
    );
  }
}
