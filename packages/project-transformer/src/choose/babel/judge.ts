import { dirname } from 'node:path';
import {
  isTypeScript,
  lazy,
  newerThan,
  PLAIN,
  settingsOf,
  stringOf,
  versionOf,
  type BuiltinOptions,
  type Defaults,
  type Settings,
} from '@quipt/builtin-transformer/internal';
import type { ProjectConfig } from '@quipt/protocol';
import type { JsxOptions } from 'oxc-transform';
import { strangerIn } from '../option-table';
import { ES5, yearOfTargets } from '../targets';
import { where, type Judge, type Verdict } from '../verdict';
import { createConfigFinder } from './find-config';
import { CONFIG, PRESETS } from './options';

type PresetName = keyof typeof PRESETS;
type Presets = Partial<Record<PresetName, Settings>>;

const PRESET =
  /^@babel\/(?:preset-)?(env|react|typescript)$|[\\/]@babel[\\/]preset-(env|react|typescript)[\\/]lib[\\/]index\.js$/;

/** The presets in force, and what about the config only Babel can do. */
function readLayers(layers: Settings[]): { presets: Presets; obstacles: string[] } {
  const presets: Presets = {};
  const obstacles: string[] = [];
  for (const layer of layers) {
    const option = strangerIn(layer, CONFIG);
    if (option) obstacles.push(`the Babel config has "${option}"`);
    for (const entry of Array.isArray(layer.presets) ? (layer.presets as unknown[]) : []) {
      const [target, options] = Array.isArray(entry) ? (entry as unknown[]) : [entry];
      const name = PRESET.exec(stringOf(target) ?? '')?.findLast(Boolean) as PresetName | undefined;
      if (name) presets[name] = options === false ? undefined : settingsOf(options);
      else
        obstacles.push(`the Babel config has the preset ${stringOf(target) ?? 'given as a value'}`);
    }
  }
  for (const name of ['env', 'react', 'typescript'] as const) {
    const option = strangerIn(presets[name] ?? {}, PRESETS[name]);
    if (option) obstacles.push(`@babel/preset-${name} has "${option}"`);
  }
  if (presets.env?.useBuiltIns === 'usage') obstacles.push('@babel/preset-env adds polyfills');
  if (/amd|umd|systemjs/.test(stringOf(presets.env?.modules) ?? ''))
    obstacles.push('@babel/preset-env does not emit CommonJS');
  return { presets, obstacles };
}

function jsxOf(react: Settings, isBabel8: () => boolean): JsxOptions {
  const runtime = (stringOf(react.runtime) ??
    (isBabel8() ? 'automatic' : 'classic')) as JsxOptions['runtime'];
  const { development, importSource, pragma, pragmaFrag, throwIfNamespace } = react as JsxOptions;
  return { runtime, development, importSource, pragma, pragmaFrag, throwIfNamespace };
}

function yearOf(env: Settings | undefined, sharedTargets: unknown): number {
  if (!env) return Infinity;
  const looksElsewhere = env.configPath || env.browserslistEnv || env.ignoreBrowserslistConfig;
  return env.targets || !looksElsewhere ? yearOfTargets(env.targets ?? sharedTargets) : ES5;
}

/** The option of the TypeScript preset that leaves the file to Babel, if there is one. */
function doubtfulOption(path: string, { react, typescript }: Presets): string | undefined {
  if (!typescript) return undefined;
  if (!isTypeScript(path)) return typescript.allExtensions ? 'allExtensions' : undefined;
  // The presets have to agree on the import that JSX needs, or it is dropped as unused.
  const importOf = (pragma: unknown) => stringOf(pragma)?.split('.')[0] ?? 'React';
  if (!react || !(path.endsWith('x') || typescript.isTSX)) return undefined;
  if (importOf(typescript.jsxPragma) !== importOf(react.pragma)) return 'jsxPragma';
  return importOf(typescript.jsxPragmaFrag) !== importOf(react.pragmaFrag)
    ? 'jsxPragmaFrag'
    : undefined;
}

/** Stands in for `babel-jest` where it has no config, or only the env, TypeScript and React presets. */
export function judgeBabel(config: ProjectConfig, given: Settings, defaults: Defaults): Judge {
  const layersFor = createConfigFinder(config.rootDir, given);
  const isBabel8 = lazy(() => (versionOf('@babel/core', config.rootDir)?.[0] ?? 7) >= 8);

  function judge(path: string, layers: Settings[]): Verdict {
    const { presets, obstacles } = readLayers(layers);
    const { env, react, typescript } = presets;
    const {
      excludeJestPreset,
      sourceType = 'module',
      targets,
    } = Object.assign({}, ...layers) as Settings;
    const options: BuiltinOptions = {
      ...(typescript || obstacles.length > 0 ? PLAIN : defaults(path)),
      hoist: !excludeJestPreset,
      dialect: 'babel',
    };
    const year = yearOf(env, targets);
    if (env) {
      options.strict = options.thisIsUndefined = env.modules !== false && sourceType === 'module';
      options.deadZone = year >= 2015;
    }
    if (react) options.jsx = jsxOf(react, isBabel8);
    if (typescript && isTypeScript(path)) {
      const order = Object.keys(presets);
      options.emptyExportIsAdded = order.indexOf('typescript') < order.indexOf('env');
      options.decorators = {};
      options.dropBareFields = !(typescript.allowDeclareFields ?? isBabel8());
      options.keepUnusedImports = Boolean(typescript.onlyRemoveTypeImports ?? isBabel8());
    }
    const option = doubtfulOption(path, presets);
    const names = Object.keys(presets).join(', ');
    return {
      equivalent: obstacles.length === 0,
      reason:
        obstacles[0] ??
        (names ? `Babel has only these presets: ${names}` : 'Babel has no presets or plugins'),
      options,
      doubt:
        year < 2015
          ? "@babel/preset-env's targets may need ES5"
          : option && `@babel/preset-typescript has "${option}"`,
      settings: layers,
      unlike: [
        ...newerThan(year),
        ...where({
          classField: year < 2022,
          computedEnum: typescript,
          computedField: typescript,
          constEnum: typescript?.optimizeConstEnums,
          createClass: true,
          multilineAttribute: react,
          namespace: typescript,
          polyfillImport: env?.useBuiltIns,
          tabInText: react,
        }),
      ],
    };
  }

  return (path) => {
    let layers: Settings[];
    try {
      layers = layersFor(dirname(path));
    } catch (error) {
      const reason = `only Babel can read its config: ${(error as Error).message}`;
      return { equivalent: false, reason, options: PLAIN };
    }
    return judge(path, layers);
  };
}
