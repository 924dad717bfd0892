import { dirname, resolve } from 'node:path';
import { isString } from '../kinds/kind';
import { findConfigFile, isFile, readConfigFile } from './find';

/** As in `jest-config`: the options as written, for a tool that changes them and passes them back. */
export async function readInitialOptions(
  path = '.',
  { skipMultipleConfigError = false } = {},
): Promise<{ config: Record<string, unknown>; configPath: string | null }> {
  const start = resolve(path);
  const file = isFile(start) ? start : findConfigFile(start, skipMultipleConfigError);
  if (file === undefined) return { config: { rootDir: start }, configPath: null };
  const source = await readConfigFile(file, { files: new Set(), cacheDirectory: () => undefined });
  const { file: configPath = file, values } = source;
  const rootDir = resolve(dirname(configPath), isString(values.rootDir) ? values.rootDir : '.');
  return { config: { ...values, rootDir }, configPath };
}
