import { dirname } from 'node:path';
import {
  isTypeScript,
  lazy,
  memoize,
  newerThan,
  oddJsx,
  PLAIN,
  readSettings,
  settingsOf,
  stringOf,
  versionOf,
  yearOf,
  type BuiltinOptions,
  type Settings,
} from '@quipt/builtin-transformer/internal';
import type { ProjectConfig } from '@quipt/protocol';
import { resolveFrom } from '@quipt/resolve';
import { filesIn, nearestFile } from '@quipt/resolve/internal';
import type { JsxOptions } from 'oxc-transform';
import { strangerIn } from '../option-table';
import { yearOfTargets } from '../targets';
import { where, type Judge, type Verdict } from '../verdict';
import { SWC } from './options';

const sectionOf = (swc: Settings, name: string): Settings =>
  name.split('.').reduce((section, key) => (key ? settingsOf(section[key]) : section), swc);

function merge(weak: Settings, strong: Settings): Settings {
  const isSection = (value: unknown) => typeof value === 'object' && !Array.isArray(value);
  const merged = { ...weak };
  for (const [key, value] of Object.entries(strong)) {
    if (value === undefined || value === null) continue;
    merged[key] = isSection(value) ? merge(settingsOf(weak[key]), settingsOf(value)) : value;
  }
  return merged;
}

function optionsOf(path: string, swc: Settings, year: number): BuiltinOptions {
  const { syntax = isTypeScript(path) ? 'typescript' : '' } = sectionOf(swc, 'jsc.parser');
  const transform = sectionOf(swc, 'jsc.transform');
  const { importInterop, noInterop, strictMode } = sectionOf(swc, 'module');
  const react = sectionOf(swc, 'jsc.transform.react') as JsxOptions;
  const { runtime = 'classic', development, importSource, pragma, pragmaFrag } = react;
  const { throwIfNamespace } = react;
  const assignFields = transform.useDefineForClassFields === false;
  const isAlwaysModule = (swc.isModule ?? true) === true;
  const interop = importInterop === 'node' ? 'node' : 'babel';
  return {
    jsx: { runtime, development, importSource, pragma, pragmaFrag, throwIfNamespace },
    decorators:
      syntax === 'typescript' || transform.legacyDecorator
        ? { emitDecoratorMetadata: transform.decoratorMetadata === true, strictNullChecks: false }
        : undefined,
    assignFields,
    dropBareFields: assignFields,
    keepUnusedImports: transform.verbatimModuleSyntax === true,
    strict: isAlwaysModule && strictMode !== false,
    thisIsUndefined: isAlwaysModule,
    hoist: true,
    dialect: 'swc',
    deadZone: year >= 2015,
    interop: noInterop || importInterop === 'none' ? 'none' : interop,
  };
}

/** The option that leaves the file to SWC whatever is in it, if there is one. */
function doubtfulOption(path: string, swc: Settings): string | undefined {
  const { baseUrl, externalHelpers, target } = sectionOf(swc, 'jsc');
  const { importInterop = 'swc', noInterop, strict, strictMode } = sectionOf(swc, 'module');
  const { syntax } = sectionOf(swc, 'jsc.parser');
  const conditions = {
    'jsc.baseUrl': baseUrl,
    'jsc.externalHelpers':
      externalHelpers && !resolveFrom('@swc/helpers/package.json', dirname(path)),
    // Only TypeScript loses its unused imports.
    'jsc.parser.syntax': syntax !== undefined && (syntax === 'typescript') !== isTypeScript(path),
    'jsc.target': swc.env && target,
    // These change what a module exports, too.
    'module.importInterop': importInterop !== 'swc' && importInterop !== 'babel',
    'module.noInterop': noInterop,
    'module.strict': strict,
    'module.strictMode': strictMode === false,
  };
  return Object.entries(conditions).find(([, holds]) => holds)?.[0];
}

function judge(path: string, swc: Settings): Verdict {
  const [obstacle] = Object.entries(SWC).flatMap(([section, table]) => {
    const option = strangerIn(sectionOf(swc, section), table);
    return option ? [section ? `${section}.${option}` : option] : [];
  });
  const { target } = sectionOf(swc, 'jsc');
  const { decoratorVersion = '2021-12' } = sectionOf(swc, 'jsc.transform');
  const year = swc.env ? yearOfTargets(settingsOf(swc.env).targets) : yearOf(String(target));
  const options = optionsOf(path, swc, year);
  const option = doubtfulOption(path, swc);
  return {
    equivalent: obstacle === undefined,
    reason: obstacle ? `the SWC config has "${obstacle}"` : 'SWC has no plugins',
    doubt: year < 2015 ? 'the target may be ES5' : option && `the SWC config has "${option}"`,
    options,
    settings: swc,
    unlike: [
      ...newerThan(year),
      ...where({
        classField: options.assignFields ? !isTypeScript(path) : year < 2022,
        nestedSuper: options.assignFields,
        // The import that its JSX needs makes it a module.
        script: options.jsx.runtime === 'automatic' && !path.endsWith('.ts'),
        decorator: decoratorVersion !== '2021-12',
      }),
      ...oddJsx(options.jsx),
      'accessor',
      'computedField',
      'createClass',
      'decoratedSelfReference',
      'importedJest',
      'inlinedEnum',
      'multilineAttribute',
      'namespace',
      'staticDecorator',
    ],
    countsOutput: true,
  };
}

/** Before 0.2.39, `@swc/jest` took a Node that it had not heard of for a very old one. */
function defaultTarget(rootDir: string): string {
  const [major, minor, patch] = versionOf('@swc/jest', rootDir) ?? [Infinity, 0, 0];
  if (major > 0 || minor > 2 || patch >= 39) return 'es2023';
  return patch >= 37 && process.versions.node.startsWith('20.') ? 'es2022' : 'es2018';
}

/** Stands in for `@swc/jest`, which lays its options over the `.swcrc` closest to each file. */
export function judgeSwc(config: ProjectConfig, given: Settings): Judge {
  const read = memoize((path) => settingsOf(readSettings(path)));
  const readIfAny = (path: string | undefined) => (path === undefined ? undefined : read(path));
  const own = lazy(() => {
    const swc =
      Object.keys(given).length > 0 ? given : (readIfAny(filesIn(config.cwd, ['.swcrc'])[0]) ?? {});
    if (swc.env || stringOf(sectionOf(swc, 'jsc').target)) return swc;
    return merge(swc, { jsc: { target: defaultTarget(config.rootDir) } });
  });
  return (path) => {
    try {
      const closest =
        own().swcrc === false ? undefined : readIfAny(nearestFile(dirname(path), '.swcrc'));
      // Only without an `.swcrc` does SWC tell the syntax from the extension.
      const parser = closest && { jsc: { parser: { syntax: 'ecmascript' } } };
      return judge(path, merge(merge(parser ?? {}, closest ?? {}), own()));
    } catch (error) {
      return {
        equivalent: false,
        reason: `only SWC can read its config: ${(error as Error).message}`,
        options: PLAIN,
      };
    }
  };
}
