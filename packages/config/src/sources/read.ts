import { isQuiptFile } from '@quipt/build';
import { UsageError } from '@quipt/protocol';
import { waitFor } from '@quipt/stalls';
import { readText } from '@quipt/text-file';
import { dirname, sep } from 'node:path';
import { isRecord } from '../kinds/kind';
import { parseJson } from './json';
import { standIns } from './stand-ins';

/** What reading a config file needs, and leaves behind. */
export interface Reading {
  /** Receives each file that is read, and those of the user's that it imports. */
  files: Set<string>;
  /** Where a compiled TypeScript or ES module config is kept, if anywhere. */
  cacheDirectory(): string | undefined;
}

export const readJson = (file: string): unknown => parseJson(readText(file), file);

/** The user's own frames of an error, which are the ones that say where their config failed. */
function describeFailure(error: unknown): string {
  const { stack } = Object(error) as { stack?: unknown };
  if (typeof stack !== 'string') return String(error);
  const isOurs = (line: string) =>
    /^\s+at /.test(line) &&
    (line.includes('node:') || isQuiptFile(line.replace(/^\s+at (?:async )?(?:.* \()?/, '')));
  return stack
    .split('\n')
    .filter((line) => !isOurs(line))
    .join('\n');
}

/** Whether a loaded module is the user's, rather than a package or one of Quipt's own. */
const isUsersFile = (path: string) =>
  !path.includes(`${sep}node_modules${sep}`) && !isQuiptFile(path);

async function evaluate(file: string, reading: Reading): Promise<unknown> {
  const { defaultExport, loadHostModule } =
    require('@quipt/host-loader') as typeof import('@quipt/host-loader');
  const loadedBefore = new Set(Object.keys(require.cache));
  try {
    const exports = await loadHostModule(file, {
      aliases: standIns(dirname(file)),
      cacheDirectory: reading.cacheDirectory(),
    });
    const config: unknown = await defaultExport(exports);
    return typeof config === 'function' ? await (config as () => unknown)() : config;
  } catch (error) {
    throw new UsageError(`${file} failed to load.\n\n${describeFailure(error)}`, { cause: error });
  } finally {
    const loaded = Object.keys(require.cache).filter((path) => !loadedBefore.has(path));
    for (const path of loaded.filter(isUsersFile)) reading.files.add(path);
  }
}

/** The options in a config or preset file: JSON, or a module's object, promise or function. */
export async function readOptions(
  file: string,
  reading: Reading,
): Promise<Record<string, unknown>> {
  reading.files.add(file);
  const config = file.endsWith('.json')
    ? readJson(file)
    : await waitFor(`the config ${file}`, () => evaluate(file, reading));
  if (isRecord(config)) return config;
  const found = Array.isArray(config)
    ? 'a list'
    : config == null
      ? 'nothing'
      : `a ${typeof config}`;
  throw new UsageError(
    `${file} gives ${found}, not a config. Export an object of options, or a function that returns one.`,
  );
}
