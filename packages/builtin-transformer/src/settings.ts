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

const isOff = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && !(value instanceof RegExp)
    ? Object.values(value).every(isOff)
    : !value;

/** The first option that is switched on and that is not among the `understood`. */
export const strangerIn = (settings: Settings, understood: string): string | undefined =>
  Object.keys(settings).find(
    (name) => !understood.split(' ').includes(name) && !isOff(settings[name]),
  );

/** Reads a `.babelrc` or `.swcrc`, which may have comments and bare keys. */
export function readSettings(path: string): unknown {
  const text = readText(path);
  try {
    return JSON.parse(text);
  } catch {
    return (require('json5') as typeof import('json5')).parse(text);
  }
}

/** The version of the package that `folder` sees. One that is not installed counts as undefined. */
export function versionOf(
  name: string,
  folder: string,
): [major: number, minor: number] | undefined {
  const version = stringOf(readManifest(resolveFrom(`${name}/package.json`, folder)).version);
  return version?.split('.', 2).map(Number) as [number, number] | undefined;
}

/** Whether Babel's or SWC's `targets` may include an engine without ES2015. When in doubt, they do. */
export function mayTargetES5(targets: unknown): boolean {
  if (typeof targets === 'string')
    return !/^(node (current|[1-9]\d[\d.]*)|current node|maintained node versions)$/.test(targets);
  const { node, esmodules, ...others } = settingsOf(targets);
  if (esmodules) return false;
  return !node || Number.parseFloat(node as string) < 6 || Object.keys(others).length > 0;
}
