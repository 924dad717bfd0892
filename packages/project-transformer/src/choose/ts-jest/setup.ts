import { join, resolve } from 'node:path';
import { settingsOf, versionOf, type Settings } from '@quipt/builtin-transformer/internal';
import type { ProjectConfig } from '@quipt/protocol';
import { findTsconfig, readTsconfig } from '@quipt/resolve';
import { strangerIn } from '../option-table';
import { TS_JEST } from './options';

/** One `ts-jest` entry of the `transform` option, with the tsconfig that it uses. */
export interface TsJestSetup {
  settings: Settings;
  tsconfig?: string;
  /** The tsconfig's, under any that the entry gives inline. */
  compilerOptions: Settings;
  /** Each file is compiled alone, and so no types are checked. */
  isolated: boolean;
  /** What only ts-jest itself can do. */
  obstacle?: string;
}

function tsconfigOf(config: ProjectConfig, named: unknown) {
  if (typeof named !== 'string') return findTsconfig(config.rootDir);
  const inRoot = named.startsWith('<rootDir>');
  return readTsconfig(
    inRoot ? join(config.rootDir, named.slice('<rootDir>'.length)) : resolve(config.cwd, named),
  );
}

/** Reads the options as ts-jest does. Throws a `UsageError` for a tsconfig that cannot be read. */
export function readTsJestSetup(config: ProjectConfig, given: Settings): TsJestSetup {
  const settings = { ...settingsOf(config.globals['ts-jest']), ...given };
  if (settings.compiler === 'typescript') delete settings.compiler;
  const tsconfig = tsconfigOf(config, settings.tsconfig);
  const compilerOptions = { ...tsconfig?.compilerOptions, ...settingsOf(settings.tsconfig) };
  // ts-jest has looked at the tsconfig's `isolatedModules` only since 29.3.
  const followsTsconfig = () => {
    const [major, minor] = versionOf('ts-jest', config.rootDir) ?? [Infinity, 0];
    return major > 29 || (major === 29 && minor >= 3);
  };
  const isolated =
    Boolean(settings.isolatedModules) ||
    (compilerOptions.isolatedModules === true && followsTsconfig());
  const obstacle =
    strangerIn(settings, TS_JEST) ??
    (process.env.TS_JEST_HOOKS ? 'TS_JEST_HOOKS' : undefined) ??
    (/preserve|error/i.test(String(compilerOptions.importsNotUsedAsValues))
      ? 'importsNotUsedAsValues'
      : undefined);
  return { settings, tsconfig: tsconfig?.path, compilerOptions, isolated, obstacle };
}
