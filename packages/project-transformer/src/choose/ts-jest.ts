import { join, resolve } from 'node:path';
import {
  fromCompilerOptions,
  isTypeScript,
  lazy,
  settingsOf,
  strangerIn,
  stringOf,
  versionOf,
  yearOf,
  type Settings,
} from '@quipt/builtin-transformer/internal';
import type { ProjectConfig } from '@quipt/protocol';
import { findTsconfig, readTsconfig } from '@quipt/resolve';
import type { Judge, Verdict } from './verdict';

const UNDERSTOOD = 'diagnostics isolatedModules tsconfig useESM';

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
    strangerIn(settings, UNDERSTOOD) ??
    (process.env.TS_JEST_HOOKS ? 'TS_JEST_HOOKS' : undefined) ??
    (compilerOptions.importsNotUsedAsValues === 'preserve' ? 'importsNotUsedAsValues' : undefined);
  return { settings, tsconfig: tsconfig?.path, compilerOptions, isolated, obstacle };
}

function judge(config: ProjectConfig, setup: TsJestSetup): Verdict {
  const { tsconfig, isolated, obstacle } = setup;
  const isTypeScript6 = (versionOf('typescript', config.rootDir)?.[0] ?? 0) >= 6;
  const compilerOptions: Settings = { strict: isTypeScript6, ...setup.compilerOptions };
  const { alwaysStrict, esModuleInterop, module, strict, target } = compilerOptions;
  const year = yearOf(stringOf(target) ?? 'es2015');
  // `node16` and its kin imply interop, but ts-jest keeps such a `module` only for isolated files.
  const interops =
    esModuleInterop ?? (isTypeScript6 || (isolated && /^node/i.test(stringOf(module) ?? '')));
  return {
    equivalent: obstacle === undefined,
    reason: obstacle ? `ts-jest has "${obstacle}"` : 'ts-jest has no AST transformers',
    options: {
      ...fromCompilerOptions(compilerOptions, 'es2015'),
      strict: (alwaysStrict ?? strict) === true,
      interop: interops ? 'babel' : 'none',
      dialect: 'tsc',
      deadZone: year >= 2015,
      wholeProgram: isolated ? undefined : { tsconfig },
    },
    settings: compilerOptions,
    countsOutput: true,
    lowersFields: compilerOptions.useDefineForClassFields === true && year < 2022,
  };
}

/** Stands in for `ts-jest`, following its tsconfig. The types are checked elsewhere. */
export function judgeTsJest(config: ProjectConfig, given: Settings): Judge {
  const setup = lazy(() => readTsJestSetup(config, given));
  const typed = lazy(() => judge(config, setup()));
  return (path) => {
    if (isTypeScript(path)) return typed();
    const strict = typed().options.strict && setup().compilerOptions.allowJs === true;
    return { ...typed(), options: { ...typed().options, strict, wholeProgram: undefined } };
  };
}
