import { dirname } from 'node:path';
import {
  isTypeScript,
  mayTargetES5,
  memoize,
  PLAIN,
  readSettings,
  settingsOf,
  strangerIn,
  stringOf,
  yearOf,
  type BuiltinOptions,
  type Settings,
} from '@quipt/builtin-transformer/internal';
import type { ProjectConfig } from '@quipt/protocol';
import { filesIn, nearestFile } from '@quipt/resolve/internal';
import type { JsxOptions } from 'oxc-transform';
import type { Judge, Verdict } from './verdict';

/** By section, the options that we follow or that make no difference to a test. */
const UNDERSTOOD = {
  '': '$schema env inlineSourcesContent isModule jsc module sourceMaps swcrc',
  env: 'bugfixes coreJs targets',
  jsc: 'baseUrl externalHelpers keepClassNames parser preserveAllComments target transform',
  'jsc.transform':
    'decoratorMetadata hidden legacyDecorator react useDefineForClassFields verbatimModuleSyntax',
  'jsc.transform.react':
    'development importSource pragma pragmaFrag runtime throwIfNamespace useBuiltins',
  module: 'ignoreDynamic importInterop noInterop strict strictMode type',
};

const sectionOf = (swc: Settings, name: string): Settings =>
  name.split('.').reduce((section, key) => (key ? settingsOf(section[key]) : section), swc);

function merge(weak: Settings, strong: Settings): Settings {
  const isSection = (value: unknown) => typeof value === 'object' && !Array.isArray(value);
  const merged = { ...weak };
  for (const [key, value] of Object.entries(strong)) {
    merged[key] = isSection(value) ? merge(settingsOf(weak[key]), settingsOf(value)) : value;
  }
  return merged;
}

function interopOf({ noInterop, importInterop }: Settings): BuiltinOptions['interop'] {
  if (noInterop || importInterop === 'none') return 'none';
  return importInterop === 'node' ? 'node' : 'babel';
}

function judge(path: string, swc: Settings): Verdict {
  const [obstacle] = Object.entries(UNDERSTOOD).flatMap(([section, understood]) => {
    const option = strangerIn(sectionOf(swc, section), understood);
    return option ? [section ? `${section}.${option}` : option] : [];
  });
  const parser = sectionOf(swc, 'jsc.parser');
  const transform = sectionOf(swc, 'jsc.transform');
  const module = sectionOf(swc, 'module');
  const {
    runtime = 'classic',
    development,
    importSource,
    pragma,
    pragmaFrag,
    throwIfNamespace,
  } = sectionOf(swc, 'jsc.transform.react') as JsxOptions;
  const year = yearOf(stringOf(sectionOf(swc, 'jsc').target) ?? (swc.env ? 'es2015' : 'esnext'));
  const typed = parser.syntax === 'typescript' || isTypeScript(path);
  const assignFields = typed && transform.useDefineForClassFields === false;
  const metadata = {
    emitDecoratorMetadata: transform.decoratorMetadata === true,
    strictNullChecks: false,
  };
  const options: BuiltinOptions = {
    jsx: { runtime, development, importSource, pragma, pragmaFrag, throwIfNamespace },
    decorators: typed || transform.legacyDecorator ? metadata : undefined,
    assignFields,
    dropBareFields: assignFields,
    keepUnusedImports: transform.verbatimModuleSyntax === true,
    strict: module.strictMode !== false && (swc.isModule ?? true) === true,
    hoist: true,
    dialect: 'swc',
    deadZone: swc.env ? !mayTargetES5(sectionOf(swc, 'env').targets) : year >= 2015,
    interop: interopOf(module),
  };
  return {
    equivalent: obstacle === undefined,
    reason: obstacle ? `the SWC config has "${obstacle}"` : 'SWC has no plugins',
    options,
    settings: swc,
    countsOutput: true,
    lowersFields: !assignFields && year < 2022,
  };
}

/** Stands in for `@swc/jest`, which lays its options over the `.swcrc` closest to each file. */
export function judgeSwc(config: ProjectConfig, given: Settings): Judge {
  const read = memoize((path) => settingsOf(readSettings(path)));
  const readIfAny = (path: string | undefined) => (path === undefined ? {} : read(path));
  return (path) => {
    try {
      const own =
        Object.keys(given).length > 0 ? given : readIfAny(filesIn(config.cwd, ['.swcrc'])[0]);
      const closest = own.swcrc === false ? {} : readIfAny(nearestFile(dirname(path), '.swcrc'));
      return judge(path, merge(closest, own));
    } catch (error) {
      return {
        equivalent: false,
        reason: `only SWC can read its config: ${(error as Error).message}`,
        options: PLAIN,
      };
    }
  };
}
