import { UsageError } from '@quipt/protocol';
import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isRecord, isString } from '../kinds/kind';
import { readJson, readOptions, type Reading } from './read';
import { placeOf, type Source } from './source';

const EXTENSIONS = ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts', 'json'];

/** A config of ours wins, so that a project can keep one for each runner while it switches. */
const RUNNERS = ['quipt', 'jest'];

export const hasConfigExtension = (file: string): boolean =>
  EXTENSIONS.some((extension) => file.endsWith(`.${extension}`));

export const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

function readManifest(file: string): Record<string, unknown> {
  const manifest = readJson(file);
  return isRecord(manifest) ? manifest : {};
}

/** The config file of this very folder; failing that, its package.json, even with no options. */
function configFileIn(folder: string, allowSeveral: boolean): string | undefined {
  const manifestFile = join(folder, 'package.json');
  const manifest = isFile(manifestFile) ? readManifest(manifestFile) : undefined;
  for (const runner of RUNNERS) {
    const found = EXTENSIONS.map((it) => join(folder, `${runner}.config.${it}`)).filter(isFile);
    if (manifest?.[runner] !== undefined) found.push(manifestFile);
    if (found.length > 1 && !allowSeveral) {
      const list = found.map((it) => (it === manifestFile ? `"${runner}" in ${it}` : it));
      throw new UsageError(
        `Multiple configurations found:\n  ${list.join('\n  ')}\nKeep one, or choose one with --config.`,
      );
    }
    if (found[0]) return found[0];
  }
  return manifest && manifestFile;
}

/** The nearest config file or package.json, from `folder` upwards. */
export function findConfigFile(folder: string, allowSeveral = false): string | undefined {
  const parent = dirname(folder);
  const found = configFileIn(folder, allowSeveral);
  return found ?? (parent === folder ? undefined : findConfigFile(parent, allowSeveral));
}

/** Reads a config file, or the `quipt` or `jest` key of a package.json, which may name a file. */
export async function readConfigFile(file: string, reading: Reading): Promise<Source> {
  if (basename(file) !== 'package.json') return { file, values: await readOptions(file, reading) };
  reading.files.add(file);
  const manifest = readManifest(file);
  const under = RUNNERS.find((runner) => manifest[runner] != null);
  const packages = [manifest.dependencies, manifest.devDependencies].filter(isRecord);
  if (under !== 'quipt' && packages.some((each) => 'react-scripts' in each)) {
    const built = (await import('./react-scripts')).readReactScripts(file, manifest);
    if (built) return built;
  }
  if (under === undefined) return { file, values: {} };
  const values = manifest[under];
  if (isRecord(values)) return { file, under, values };
  const named = isString(values) && resolve(dirname(file), values);
  if (named && named !== file && isFile(named)) return readConfigFile(named, reading);
  throw new UsageError(
    `${placeOf({ file, values: {} }, under)}: "${under}" is ${JSON.stringify(values)}. ` +
      'Give it an object of options, or the path of a config file that exists.',
  );
}
