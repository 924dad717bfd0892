import { posix } from 'node:path';

type Values = Record<string, unknown>;

/** For each family of presets: its name in `create…Preset`, and the files that ts-jest takes. */
const FAMILIES = {
  default: { title: 'Default', files: 'tsx?', esmFiles: 'm?tsx?' },
  'js-with-ts': { title: 'JsWithTs', files: '[tj]sx?', esmFiles: 'm?[tj]sx?' },
  'js-with-babel': { title: 'JsWithBabel', files: 'tsx?', esmFiles: 'm?tsx?' },
};

type Family = keyof typeof FAMILIES;

function createPreset(family: Family, variant: string, options: Values = {}): Values {
  const { files, esmFiles } = FAMILIES[family];
  const esm = /esm/i.test(variant);
  const transformer = /legacy/i.test(variant) ? 'ts-jest/legacy' : 'ts-jest';
  const transform: Values = {};
  if (family === 'js-with-babel') transform[`^.+\\.${esm ? 'm?' : ''}jsx?$`] = 'babel-jest';
  transform[`^.+\\.${esm ? esmFiles : files}$`] = [
    transformer,
    esm ? { ...options, useESM: true } : options,
  ];
  if (!esm) return { transform };
  const extensionsToTreatAsEsm = [...(family === 'default' ? [] : ['.jsx']), '.ts', '.tsx', '.mts'];
  return { extensionsToTreatAsEsm, transform };
}

const PRESET_NAME =
  /^ts-jest(?:\/presets\/(default|js-with-ts|js-with-babel)((?:-esm)?(?:-legacy)?))?$/;

/** The options of a preset of ts-jest, without loading that package, or nothing for another name. */
export function tsJestPreset(name: string): Values | undefined {
  const match = PRESET_NAME.exec(name);
  return match ? createPreset((match[1] ?? 'default') as Family, match[2] ?? '') : undefined;
}

/** Turns the `paths` of a tsconfig into a `moduleNameMapper`. */
function pathsToModuleNameMapper(
  paths: Record<string, string[]>,
  { prefix = '', useESM = false } = {},
): Record<string, string | string[]> {
  const escape = (text: string) => text.replaceAll(/[-$()*+.?[\\\]^{|}]/g, '\\$&');
  const locate = (place: string) =>
    prefix ? `${prefix.replace(/\/$/, '')}/${posix.normalize(place)}` : place;
  const mapper: Record<string, string | string[]> = {};
  for (const [alias, places] of Object.entries(paths)) {
    const pieces = alias.split('*');
    if (places.length === 0 || pieces.length > 2) continue;
    const hasStar = pieces.length === 2;
    const targets = places.map((place) => locate(hasStar ? place.replaceAll('*', '$$1') : place));
    const target = targets.length === 1 ? targets[0]! : targets;
    const pattern = pieces.map(escape).join('(.*)');
    if (useESM && hasStar) mapper[`^${pattern}\\.js$`] = target;
    mapper[`^${pattern}$`] = target;
  }
  if (useESM) mapper['^(\\.{1,2}/.*)\\.js$'] = '$1';
  return mapper;
}

/** The functions of ts-jest that config files call. */
export function tsJestHelpers(): Values {
  const helpers: Values = { pathsToModuleNameMapper };
  for (const [family, { title }] of Object.entries(FAMILIES)) {
    for (const variant of ['', 'Legacy', 'Esm', 'EsmLegacy']) {
      helpers[`create${title}${variant}Preset`] = (options?: Values) =>
        createPreset(family as Family, variant, options);
    }
  }
  return helpers;
}
