import { dirname, isAbsolute, join, resolve } from 'node:path';
import { UsageError } from '@quipt/protocol';
import { readText } from '@quipt/text-file';
import { Disk } from '../lookup/disk';
import { findModule, type Search } from '../lookup/find-module';
import { isRelative, moduleFolders } from '../lookup/specifier';
import { parseJsonc } from './jsonc';

/** As written in the files, except that `baseUrl` is absolute. */
export interface CompilerOptions {
  baseUrl?: string;
  paths?: Record<string, string[]>;
  /** The folder of the file that declares `paths`. They start there if there is no `baseUrl`. */
  pathsBasePath?: string;
  [option: string]: unknown;
}

export interface Tsconfig {
  path: string;
  /** Merged with those of the configs that it extends. */
  compilerOptions: CompilerOptions;
  /** This file and all that it extends. */
  files: string[];
}

interface RawTsconfig {
  extends?: string | string[];
  compilerOptions?: CompilerOptions;
}

interface ReadOptions {
  /** Hears of an `extends` that leads nowhere, which is then left out. By default that throws. */
  onMissingBase?: (problem: string) => void;
}

/** Reads a tsconfig as TypeScript does: comments, trailing commas, any BOM, and `extends`. */
export function readTsconfig(path: string, options: ReadOptions = {}): Tsconfig {
  return readChain(resolve(path), [], options);
}

/** Reads the tsconfig.json in `dir`, or the nearest one above it. */
export function findTsconfig(dir: string, options?: ReadOptions): Tsconfig | undefined {
  const disk = new Disk();
  const path = moduleFolders(resolve(dir), ['tsconfig.json']).find((each) => disk.file(each));
  return path === undefined ? undefined : readTsconfig(path, options);
}

function readChain(path: string, heirs: string[], options: ReadOptions): Tsconfig {
  const chain = [...heirs, path];
  if (heirs.includes(path)) {
    throw new UsageError(`These configs extend each other in a circle: ${chain.join(' → ')}`);
  }
  const raw = parseFile(path);
  const bases = [raw.extends ?? []].flat().flatMap((name) => {
    const base = findBase(name, path);
    if (base) return readChain(base, chain, options);
    const problem = `${path} extends "${name}", which does not exist. Is it installed?`;
    if (!options.onMissingBase) throw new UsageError(problem);
    options.onMissingBase(problem);
    return [];
  });
  const own = anchored(raw.compilerOptions ?? {}, dirname(path), dirname(heirs[0] ?? path));
  const entries = [...bases.map((base) => base.compilerOptions), own].flatMap(Object.entries);
  const merged: CompilerOptions = Object.fromEntries(entries);
  // `null` takes back an inherited option.
  for (const name of Object.keys(merged)) if (merged[name] === null) delete merged[name];
  return { path, compilerOptions: merged, files: [path, ...bases.flatMap((base) => base.files)] };
}

function parseFile(path: string): RawTsconfig {
  try {
    return parseJsonc(readText(path)) ?? {};
  } catch (error) {
    throw new UsageError(`Cannot read ${path}: ${(error as Error).message}`);
  }
}

/** Ties paths to the file that declares them, and `${configDir}` to the file that was asked for. */
function anchored(options: CompilerOptions, dir: string, configDir: string): CompilerOptions {
  const expand = (path: string) => path.replace(/^\$\{configDir\}/, () => configDir);
  const { baseUrl, paths } = options;
  const result = { ...options };
  if (typeof baseUrl === 'string') result.baseUrl = resolve(dir, expand(baseUrl));
  if (paths) {
    const entries = Object.entries(paths).map(([key, list]) => [key, [list].flat().map(expand)]);
    result.paths = Object.fromEntries(entries) as Record<string, string[]>;
    result.pathsBasePath = dir;
  }
  return result;
}

function findBase(name: string, heir: string): string | undefined {
  const search: Search = {
    disk: new Disk(),
    conditions: ['require', 'types', 'node'],
    extensions: ['.json'],
    moduleDirectories: ['node_modules'],
    paths: [],
  };
  const find = (specifier: string) => findModule(specifier, dirname(heir), search);
  const candidates = [find(name)];
  if (!isRelative(name) && !isAbsolute(name)) {
    const manifest = find(`${name}/package.json`);
    const field = manifest && search.disk.packageAt(dirname(manifest))?.manifest.tsconfig;
    if (manifest && typeof field === 'string')
      candidates.unshift(find(join(manifest, '..', field)));
    candidates.push(find(`${name}/tsconfig.json`));
  }
  // A package's `main` is of no use here unless it is JSON.
  return candidates.find((path) => path && !/\.[cm]?js$/.test(path));
}
