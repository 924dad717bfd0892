import { resolveFrom } from '@quipt/resolve';
import { readManifest } from '@quipt/resolve/internal';
import { readText } from '@quipt/text-file';

/** Some tool's options, as the user wrote them. */
export type Settings = Record<string, unknown>;

/** The value if it is an object, and otherwise an empty one. */
export const settingsOf = (value: unknown): Settings =>
  typeof value === 'object' && value !== null ? (value as Settings) : {};

export const stringOf = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined;

/** Reads a `.babelrc` or `.swcrc`, which may have comments and bare keys. */
export function readSettings(path: string): unknown {
  const text = readText(path);
  try {
    return JSON.parse(text);
  } catch {
    return (require('json5') as typeof import('json5')).parse(text);
  }
}

type Version = [major: number, minor: number, patch: number];

/** The version of the package that `folder` sees. One that is not installed counts as undefined. */
export function versionOf(name: string, folder: string): Version | undefined {
  const version = stringOf(readManifest(resolveFrom(`${name}/package.json`, folder)).version);
  return version?.split('.', 3).map((part) => Number.parseInt(part)) as Version | undefined;
}
