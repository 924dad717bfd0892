import type { CoverageThreshold, FakeTimersConfig, HasteConfig } from '@quipt/protocol';
import { BadValue, isRecord, isString, isStrings, type Kind } from './kind';
import { fields, object, strings } from './plain';
import { expandRootDir, ROOT_DIR, slashGlob } from './root-dir';

type DisplayName = string | { name: string; color: string };

export const displayName: Kind<DisplayName> = {
  label: 'string | { name, color }',
  syntax: 'string',
  example: '{ "name": "client", "color": "blue" }',
  accepts: (value): value is DisplayName =>
    isString(value) || (isRecord(value) && isString(value.name) && isString(value.color)),
  settle: (value) => (isString(value) ? { name: value, color: 'white' } : value),
};

export const fakeTimers = fields<FakeTimersConfig>(
  {
    advanceTimers: 'boolean | number',
    doNotFake: 'array',
    enableGlobally: 'boolean',
    legacyFakeTimers: 'boolean',
    now: 'number',
    timerLimit: 'number',
  },
  '{ "enableGlobally": true }',
);

export interface HasteOptions extends HasteConfig {
  computeSha1: boolean;
  forceNodeFilesystemAPI: boolean;
  hasteImplModulePath: string;
  hasteMapModulePath: string;
  throwOnModuleCollision: boolean;
}

export const haste: Kind<Partial<HasteOptions>> = {
  ...fields<HasteOptions>(
    {
      computeSha1: 'boolean',
      defaultPlatform: 'string',
      enableSymlinks: 'boolean',
      forceNodeFilesystemAPI: 'boolean',
      hasteImplModulePath: 'string',
      hasteMapModulePath: 'string',
      platforms: 'array',
      retainAllFiles: 'boolean',
      throwOnModuleCollision: 'boolean',
    },
    '{ "defaultPlatform": "ios", "platforms": ["ios", "native"] }',
  ),
  settle(value) {
    const key = (['hasteImplModulePath', 'hasteMapModulePath'] as const).find((it) => value[it]);
    if (!key) return value;
    const fix = 'Import by path, or map the names with moduleNameMapper.';
    throw new BadValue(`Quipt has no haste module names, which ${key} is for. ${fix}`, key);
  },
};

export const snapshotFormat: Kind<Record<string, unknown>> = {
  ...object,
  example: '{ "printBasicPrototype": true }',
  keys: [
    ...['callToJSON', 'compareKeys', 'escapeRegex', 'escapeString', 'highlight', 'indent'],
    ...[
      'maxDepth',
      'maxWidth',
      'min',
      'plugins',
      'printBasicPrototype',
      'printFunctionName',
      'theme',
    ],
  ],
  settle: (value) => ({ escapeString: false, printBasicPrototype: false, ...value }),
};

export const thresholds: Kind<Record<string, CoverageThreshold>> = {
  label: '{ "global" | path | glob: { branches?, functions?, lines?, statements? } }',
  syntax: 'json',
  example: '{ "global": { "lines": 90 } }',
  accepts: (value): value is Record<string, CoverageThreshold> => isRecord(value),
};

/** Globs from `rootDir`. On the command line, one word may also hold a JSON list of them. */
export const coverageGlobs: Kind<readonly string[]> = {
  ...strings,
  label: 'glob[]',
  syntax: 'repeated',
  example: '["src/**/*.ts", "!**/*.d.ts"]',
  settle: (globs) =>
    globs.flatMap(unpackList).map((glob) => slashGlob(glob).replace(`${ROOT_DIR}/`, '')),
};

function unpackList(text: string): readonly string[] {
  try {
    const list: unknown = text.startsWith('[') && JSON.parse(text);
    return isStrings(list) ? list : [text];
  } catch {
    return [text];
  }
}

/** Names of folders, or with `<rootDir>` their paths. */
export const folderNames: Kind<readonly string[]> = {
  ...strings,
  example: '["node_modules", "<rootDir>/src"]',
  settle: (names, { rootDir }) => names.map((name) => expandRootDir(name, rootDir)),
};

export const moduleExtensions: Kind<readonly string[]> = {
  ...strings,
  example: '["ts", "js", "json"]',
  settle(extensions) {
    if (extensions.includes('js')) return extensions;
    throw new BadValue('The list lacks "js", which every dependency needs. Add it.');
  },
};

export const esmExtensions: Kind<readonly string[]> = {
  ...strings,
  example: '[".ts"]',
  settle(extensions) {
    for (const it of extensions) {
      if (!it.startsWith('.')) throw new BadValue(`"${it}" lacks its dot. Write ".${it}".`, it);
      if (!/^\.[cm]?js$/.test(it)) continue;
      throw new BadValue(`Node's own rules decide what a ${it} file is. Remove "${it}".`, it);
    }
    return extensions;
  },
};

export const projects: Kind<readonly (string | Record<string, unknown>)[]> = {
  label: '(path | glob | config)[]',
  syntax: 'list',
  example: '["<rootDir>/packages/*"]',
  accepts: (value): value is string[] =>
    Array.isArray(value) && value.every((it) => isString(it) || isRecord(it)),
};
