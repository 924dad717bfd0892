import { delimiter, resolve } from 'node:path';
import type { ProjectConfig } from '@quipt/protocol';

/** The options of a project that bear on resolution. All but `rootDir` have Jest's defaults. */
export type ResolverConfig = Pick<ProjectConfig, 'rootDir'> &
  Partial<
    Pick<
      ProjectConfig,
      | 'haste'
      | 'moduleDirectories'
      | 'moduleFileExtensions'
      | 'moduleNameMapper'
      | 'modulePaths'
      | 'resolver'
    >
  >;

export const DEFAULT_EXTENSIONS = 'js mjs cjs jsx ts mts cts tsx json node'.split(' ');

/** The extensions to try, in order: the default platform's, the native ones, the plain ones. */
export function extensionsOf(config: ResolverConfig): string[] {
  const { moduleFileExtensions = DEFAULT_EXTENSIONS, haste = {} } = config;
  const infixes = [''];
  if (haste.platforms?.includes('native')) infixes.unshift('.native');
  if (haste.defaultPlatform) infixes.unshift(`.${haste.defaultPlatform}`);
  return infixes.flatMap((infix) => moduleFileExtensions.map((each) => `${infix}.${each}`));
}

/** The folders in the environment variable NODE_PATH. */
export function nodePathFolders(): string[] {
  const entries = process.env.NODE_PATH?.split(delimiter) ?? [];
  return entries.filter(Boolean).map((entry) => resolve(entry));
}
