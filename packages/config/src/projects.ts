import { UsageError, type ProjectConfig } from '@quipt/protocol';
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { isString } from './kinds/kind';
import { absolutePath, expandGlob, ROOT_DIR } from './kinds/root-dir';
import { Layers, type Loading } from './settle/layers';
import { findConfigFile, hasConfigExtension, isFile, readConfigFile } from './sources/find';
import { didYouMean } from './suggest';

type Entry = string | Record<string, unknown>;

/** The paths that an absolute glob matches, in order. `**` enters no node_modules, and no link. */
function expand(glob: string): string[] {
  const micromatch = require('micromatch') as typeof import('micromatch');
  const walk = (path: string, [segment, ...rest]: string[]): string[] => {
    if (!existsSync(path)) return [];
    if (segment === undefined) return [path];
    if (!micromatch.scan(segment).isGlob)
      return walk(join(path, segment.replaceAll('\\', '')), rest);
    const children = isFile(path) ? [] : readdirSync(path, { withFileTypes: true });
    const matching = children.filter(({ name }) => micromatch.isMatch(name, segment));
    if (segment !== '**') return matching.flatMap(({ name }) => walk(join(path, name), rest));
    const folders = matching.filter((it) => it.isDirectory() && it.name !== 'node_modules');
    return [
      ...walk(path, rest),
      ...folders.flatMap(({ name }) => walk(join(path, name), [segment, ...rest])),
    ];
  };
  return micromatch.braces(glob, { expand: true, keepEscaping: true }).flatMap((each) => {
    const [drive, ...segments] = each.split('/');
    return walk(drive + sep, segments).sort();
  });
}

/** The folders and config files that one string in `projects` stands for. */
function pathsOf(entry: string, root: Layers, base: string): string[] {
  const literal = absolutePath(entry, entry.startsWith(ROOT_DIR) ? root.rootDir : base);
  const glob = () =>
    /^(<rootDir>|\/|\w:)/.test(entry)
      ? expandGlob(entry, root.rootDir)
      : expandGlob(`${ROOT_DIR}/${entry}`, base);
  const paths = existsSync(literal) ? [literal] : expand(glob());
  if (paths.length > 0) return paths.filter((path) => !isFile(path) || hasConfigExtension(path));
  throw root.fault('projects', `Nothing matches ${literal}. Correct it, or remove it.`, entry);
}

/** The config at a path: the file itself, or the nearest one to the folder. With none, the defaults. */
export async function layersAt(
  path: string,
  loading: Loading,
  allowSeveral = false,
): Promise<Layers> {
  const file = isFile(path) ? path : findConfigFile(path, allowSeveral);
  if (file === undefined) return Layers.of({ values: {} }, path, loading);
  loading.files.add(file);
  const source = await readConfigFile(file);
  return Layers.of(source, dirname(source.file ?? file), loading);
}

/** The projects that `root` lists, and the paths of those that are not inline. */
export async function listedProjects(
  root: Layers,
  loading: Loading,
): Promise<{ members: Layers[]; paths: string[] }> {
  const source = root.sourceOf('projects');
  const folder = root.own.file ? dirname(root.own.file) : loading.cwd;
  const members: Layers[] = [];
  const pathByFile = new Map<string, string>();
  for (const entry of (root.given('projects') as Entry[] | undefined) ?? []) {
    if (!isString(entry)) {
      members.push(
        await Layers.of({ under: 'projects', ...source, values: entry }, folder, loading),
      );
      continue;
    }
    for (const path of pathsOf(entry, root, source === loading.flags ? loading.cwd : folder)) {
      const member = await layersAt(path, loading, true);
      const file = member.own.file ?? path;
      const twin = pathByFile.get(file);
      if (twin === path) continue;
      if (twin) {
        const fix = 'Give each project a config file or package.json of its own.';
        throw root.fault(
          'projects',
          `${twin} and ${path} resolve to the same config, ${file}. ${fix}`,
          entry,
        );
      }
      pathByFile.set(file, path);
      members.push(member);
    }
  }
  return { members, paths: [...pathByFile.values()] };
}

/** Applies `--selectProjects` and `--ignoreProjects`. */
export function chooseProjects(
  projects: ProjectConfig[],
  { flags, warnings }: Loading,
): ProjectConfig[] {
  const { selectProjects, ignoreProjects } = flags.values as Record<string, string[] | undefined>;
  if (!selectProjects && !ignoreProjects) return projects;
  const names = projects.flatMap(({ displayName }) => displayName?.name ?? []);
  if (names.length < projects.length) {
    const count = projects.length - names.length;
    warnings.add(
      `Projects are chosen by name, but ${count} of them ${count === 1 ? 'has' : 'have'} none. Set "displayName" in each.`,
    );
  }
  for (const name of [...(selectProjects ?? []), ...(ignoreProjects ?? [])]) {
    if (!names.includes(name))
      warnings.add(`No project is named "${name}".${didYouMean(name, names)}`);
  }
  const chosen = projects.filter(({ displayName }) => {
    const name = displayName?.name ?? '';
    return (selectProjects?.includes(name) ?? true) && !ignoreProjects?.includes(name);
  });
  if (chosen.length > 0 || flags.values.passWithNoTests) return chosen;
  const known = names.length > 0 ? `The projects are: ${names.join(', ')}.` : '';
  throw new UsageError(
    ['No projects were found matching the selection.', ...warnings, known].join('\n').trim(),
  );
}
