import { UsageError } from '@quipt/protocol';
import { readText } from '@quipt/text-file';
import { dirname } from 'node:path';
import { isRecord } from '../kinds/kind';
import { parseJson } from './json';
import { standIns } from './stand-ins';

export const readJson = (file: string): unknown => parseJson(readText(file), file);

/** The user's own frames of an error, which are the ones that say where their config failed. */
function describeFailure(error: unknown): string {
  const { stack } = Object(error) as { stack?: unknown };
  if (typeof stack !== 'string') return String(error);
  const isOurs = (line: string) =>
    /^\s+at .*(node:|[\\/](config|transform)[\\/]dist[\\/])/.test(line);
  return stack
    .split('\n')
    .filter((line) => !isOurs(line))
    .join('\n');
}

async function evaluate(file: string): Promise<unknown> {
  const { defaultExport, loadHostModule } =
    require('@quipt/transform') as typeof import('@quipt/transform');
  try {
    const exports = await loadHostModule(file, { aliases: standIns(dirname(file)) });
    const config: unknown = await defaultExport(exports);
    return typeof config === 'function' ? await (config as () => unknown)() : config;
  } catch (error) {
    throw new UsageError(`${file} failed to load.\n\n${describeFailure(error)}`, { cause: error });
  }
}

/** The options in a config or preset file: JSON, or a module's object, promise or function. */
export async function readOptions(file: string): Promise<Record<string, unknown>> {
  const config = file.endsWith('.json') ? readJson(file) : await evaluate(file);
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
