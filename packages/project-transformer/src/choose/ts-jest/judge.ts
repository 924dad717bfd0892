import {
  fromCompilerOptions,
  isTypeScript,
  lazy,
  newerThan,
  oddJsx,
  settingsOf,
  stringOf,
  versionOf,
  yearOf,
  type BuiltinOptions,
  type ConstructName,
  type Settings,
} from '@quipt/builtin-transformer/internal';
import type { ProjectConfig } from '@quipt/protocol';
import { resolveFrom } from '@quipt/resolve';
import { strangerIn } from '../option-table';
import { where, type Judge, type Verdict } from '../verdict';
import { EMIT_OPTIONS, TSCONFIG } from './options';
import { readTsJestSetup, type TsJestSetup } from './setup';

/** The compiler option that leaves every file to ts-jest, if there is one. */
function doubtfulOption({ rootDir }: ProjectConfig, setup: TsJestSetup): string | undefined {
  const { compilerOptions, isolated, settings } = setup;
  const { importHelpers, moduleSuffixes, noEmitOnError, plugins } = compilerOptions;
  const { baseUrl, paths, rootDirs } = settingsOf(settings.tsconfig);
  const conditions = {
    importHelpers: importHelpers && !resolveFrom('tslib', rootDir),
    // A patched compiler runs these. The other plug-ins are an editor's.
    plugins: Array.isArray(plugins) && plugins.some((each) => settingsOf(each).transform),
    // It fails a file even for the errors that `diagnostics` hides.
    noEmitOnError: noEmitOnError && !isolated && (settings.diagnostics ?? true) !== true,
    // Our look-up of types knows neither suffixes, nor what is not in the tsconfig's file.
    ...(!isolated && { moduleSuffixes, baseUrl, paths, rootDirs }),
  };
  const [option] = Object.entries(conditions).find(([, holds]) => holds) ?? [];
  return option ?? strangerIn(compilerOptions, TSCONFIG);
}

/** What Oxc compiles to other behaviour than `tsc` does, even with no other file to look at. */
function constructsFor(year: number, { assignFields, jsx }: BuiltinOptions): ConstructName[] {
  if (year < 2015) return ['anything'];
  return [
    ...newerThan(year).filter((name) => !name.startsWith('regExp')),
    ...where({ classField: year < 2022 && !assignFields, nestedSuper: assignFields }),
    ...oddJsx(jsx),
    'accessor',
    'computedEnum',
    'computedField',
    'emptyImport',
    'namespace',
    'staticDecorator',
  ];
}

function judge(config: ProjectConfig, setup: TsJestSetup): Verdict {
  const { tsconfig, isolated, obstacle } = setup;
  const [major, minor] = versionOf('typescript', config.rootDir) ?? [0, 0];
  const compilerOptions: Settings = { strict: major >= 6, ...setup.compilerOptions };
  compilerOptions.target ??= 'es2015';
  const { alwaysStrict, esModuleInterop, module, moduleDetection, strict, target } =
    compilerOptions;
  const year = yearOf(stringOf(target) ?? '');
  // `node16` and its kin imply interop, but ts-jest keeps such a `module` only for isolated files.
  const isForNode = isolated && /^node/i.test(stringOf(module) ?? '');
  const options: BuiltinOptions = {
    ...fromCompilerOptions(compilerOptions),
    strict: (alwaysStrict ?? strict) === true,
    interop: (esModuleInterop ?? (major >= 6 || isForNode)) ? 'babel' : 'none',
    dialect: 'tsc',
    deadZone: year >= 2015,
    exportsInSourceOrder: major > 0 && major + minor / 10 < 5.5,
    wholeProgram: isolated ? undefined : { tsconfig },
  };

  // An older one would misread the `type` that we put before a name.
  const isRecent = major + minor / 10 >= 4.5;
  const compiler = isRecent ? resolveFrom('typescript', config.rootDir) : undefined;
  const constructs = constructsFor(year, options);
  if (compiler) {
    const emitted = EMIT_OPTIONS.trim().split(/\s+/);
    options.typescript = {
      path: compiler,
      version: `${major}.${minor}`,
      compilerOptions: Object.fromEntries(emitted.map((name) => [name, compilerOptions[name]])),
      constructs,
    };
  }

  const option = doubtfulOption(config, setup);
  return {
    equivalent: obstacle === undefined,
    reason: obstacle ? `ts-jest has "${obstacle}"` : 'ts-jest has no AST transformers',
    doubt: year < 2015 ? 'the target is ES5' : option && `the tsconfig has "${option}"`,
    options,
    settings: compilerOptions,
    unlike: [
      ...(compiler ? [] : constructs),
      ...where({
        computedEnum: !isolated,
        constEnum: !isolated,
        createClass: true,
        moduleAssignment: true,
        script: (stringOf(moduleDetection) ?? (isForNode && 'force')) === 'force',
        typeScriptExtension: compilerOptions.rewriteRelativeImportExtensions,
      }),
    ],
    countsOutput: true,
  };
}

/** Stands in for `ts-jest`, following its tsconfig. The types are checked elsewhere. */
export function judgeTsJest(config: ProjectConfig, given: Settings): Judge {
  const setup = lazy(() => readTsJestSetup(config, given));
  const common = lazy(() => judge(config, setup()));
  return (path) => {
    const { options, unlike = [], doubt, ...verdict } = common();
    const { isolated, compilerOptions } = setup();
    const isCompiled = isTypeScript(path) || isolated || compilerOptions.allowJs === true;
    // By its extension, or by the import that its JSX needs.
    const isAlwaysModule =
      /\.[cm][jt]s$/.test(path) || (!path.endsWith('.ts') && options.jsx.runtime === 'automatic');
    return {
      ...verdict,
      doubt: isCompiled ? doubt : 'ts-jest leaves JavaScript as it is without "allowJs"',
      options: isTypeScript(path)
        ? options
        : { ...options, strict: options.strict && isCompiled, wholeProgram: undefined },
      unlike: [...unlike, ...where({ script: isAlwaysModule })],
    };
  };
}
