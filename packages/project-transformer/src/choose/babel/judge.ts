import { dirname } from 'node:path';
import {
  isTypeScript,
  lazy,
  mayTargetES5,
  PLAIN,
  settingsOf,
  strangerIn,
  stringOf,
  versionOf,
  type BuiltinOptions,
  type Defaults,
  type Settings,
} from '@quipt/builtin-transformer/internal';
import type { ProjectConfig } from '@quipt/protocol';
import type { JsxOptions } from 'oxc-transform';
import type { Judge, Verdict } from '../verdict';
import { createConfigFinder } from './find-config';

/** The options that we follow, or that make no difference to a test. */
const UNDERSTOOD = {
  config:
    '$schema babelrc comments compact configFile env envName excludeJestPreset presets retainLines rootMode sourceMaps sourceType targets',
  env: 'browserslistEnv bugfixes configPath corejs debug ignoreBrowserslistConfig modules shippedProposals targets useBuiltIns',
  react:
    'development importSource pragma pragmaFrag pure runtime throwIfNamespace useBuiltIns useSpread',
  typescript:
    'allExtensions allowDeclareFields allowNamespaces isTSX jsxPragma jsxPragmaFrag onlyRemoveTypeImports optimizeConstEnums',
};

type PresetName = 'env' | 'react' | 'typescript';
type Presets = Partial<Record<PresetName, Settings>>;

const PRESET =
  /^@babel\/(?:preset-)?(env|react|typescript)$|[\\/]@babel[\\/]preset-(env|react|typescript)[\\/]lib[\\/]index\.js$/;

/** The presets in force, and what about the config only Babel can do. */
function readLayers(layers: Settings[]): { presets: Presets; obstacles: string[] } {
  const presets: Presets = {};
  const obstacles: string[] = [];
  for (const layer of layers) {
    const option = strangerIn(layer, UNDERSTOOD.config);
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
    const option = strangerIn(presets[name] ?? {}, UNDERSTOOD[name]);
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
    if (env) {
      options.strict = env.modules !== false && sourceType === 'module';
      options.deadZone = !mayTargetES5(env.targets ?? targets);
    }
    if (react) options.jsx = jsxOf(react, isBabel8);
    if (typescript && isTypeScript(path)) {
      options.decorators = {};
      options.dropBareFields = !(typescript.allowDeclareFields ?? isBabel8());
      options.keepUnusedImports = Boolean(typescript.onlyRemoveTypeImports ?? isBabel8());
    }
    const names = Object.keys(presets).join(', ');
    return {
      equivalent: obstacles.length === 0,
      reason:
        obstacles[0] ??
        (names ? `Babel has only these presets: ${names}` : 'Babel has no presets or plugins'),
      options,
      settings: presets,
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
