import { dirname } from 'node:path';
import { findMain, findWithNode, requiredModule } from './find-module';
import { BadValue, isEntry, isRecord, isString, isStrings, splitEntry } from './kind';
import type { Context, Entry, Kind } from './kind';
import { validPattern } from './paths';
import { string, strings } from './plain';
import { expandRootDir } from './root-dir';

const BUILTIN_REPORTERS = 'default verbose summary github-actions agent junit html blob'.split(' ');
const STOOD_IN_TRANSFORMERS = ['babel-jest', 'ts-jest', 'ts-jest/legacy', '@swc/jest'];

/** Whether a name or path means one of Jest's own packages, whose job Quipt does itself. */
export function namesPackage(name: string, packageName: string): boolean {
  const tail = name.replaceAll('\\', '/').split('node_modules/').at(-1)!;
  return tail === packageName || tail.startsWith(`${packageName}/`);
}

export const moduleName: Kind<string> = {
  ...string,
  label: 'module',
  example: '"<rootDir>/my-module.js"',
  settle: (name, context) => requiredModule(name, context),
};

export const moduleNames: Kind<readonly string[]> = {
  ...strings,
  label: 'module[]',
  example: '["<rootDir>/my-module.js"]',
  settle: (names, context) => names.map((name) => requiredModule(name, context)),
};

export const entries: Kind<readonly Entry[]> = {
  label: '(module | [module, options])[]',
  syntax: 'list',
  example: '["one", ["two", { "name": "value" }]]',
  accepts: (value): value is Entry[] => Array.isArray(value) && value.every(isEntry),
};

export const reporters: Kind<readonly Entry[]> = {
  ...entries,
  example: '["default", ["junit", { "outputFile": "junit.xml" }]]',
  settle: (values, context) =>
    values.map(splitEntry).map(([name, options]) => {
      return [BUILTIN_REPORTERS.includes(name) ? name : requiredModule(name, context), options];
    }),
};

export const watchPlugins: Kind<readonly Entry[]> = {
  ...entries,
  example: '["jest-watch-typeahead/filename"]',
  settle: (values, context) =>
    values.map(splitEntry).map(([name, config]) => {
      return { path: requiredModule(name, context, 'jest-watch-'), config };
    }),
};

export const environment: Kind<string> = {
  ...string,
  label: '"node" | "jsdom" | "browser" | module',
  example: '"jsdom"',
  settle: (name, context) =>
    (name === 'browser' ? name : undefined) ??
    ['node', 'jsdom'].find((it) => name === it || namesPackage(name, `jest-environment-${it}`)) ??
    requiredModule(name, context, 'jest-environment-'),
};

export const sequencer: Kind<string> = {
  ...moduleName,
  settle: (name, context) =>
    namesPackage(name, '@jest/test-sequencer')
      ? undefined
      : requiredModule(name, context, 'jest-sequencer-'),
};

export const runner: Kind<Entry> = {
  label: 'module | [module, options]',
  syntax: 'string',
  example: '"jest-runner-eslint"',
  accepts: (value): value is Entry => isEntry(value) && isRecord(splitEntry(value)[1]),
  settle(entry, context) {
    const [name] = splitEntry(entry);
    return namesPackage(name, 'jest-runner')
      ? undefined
      : requiredModule(name, context, 'jest-runner-');
  },
};

export const prettier: Kind<string | null> = {
  label: 'module | null',
  syntax: 'string',
  example: '"prettier"',
  accepts: (value) => value === null || isString(value),
  // The default stays a bare name, because most runs never write an inline snapshot.
  settle: (name, context) =>
    name === 'prettier' ? name : name ? requiredModule(name, context) : null,
};

/** A part of Jest that cannot be swapped: only its standard packages are accepted. */
export const onlyBuiltin = (packageName: string, advice: string): Kind<Entry> => ({
  label: 'module',
  syntax: 'string',
  example: `"${packageName}"`,
  accepts: isEntry,
  settle(entry) {
    const [name] = splitEntry(entry);
    if (namesPackage(name, packageName)) return undefined;
    throw new BadValue(`Quipt cannot use "${name}" in place of ${packageName}. ${advice}`);
  },
});

export const nameMapper: Kind<Record<string, string | readonly string[]>> = {
  label: '{ regex: module | module[] }',
  syntax: 'json',
  example: '{ "^@/(.*)$": "<rootDir>/src/$1" }',
  accepts: (value): value is Record<string, string | string[]> =>
    isRecord(value) && Object.values(value).every((it) => !it || isString(it) || isStrings(it)),
  settle(map, { rootDir }) {
    const expand = (target: string) => expandRootDir(target, rootDir);
    return Object.entries(map)
      .filter(([, to]) => to)
      .map(([from, to]) => [validPattern(from), isString(to) ? expand(to) : to.map(expand)]);
  },
};

/** Jest brings its own babel-jest, which a strict package manager hides from the project. */
function babelJestOfJest(rootDir: string): string | undefined {
  const jest = findMain('jest', rootDir);
  let file = jest;
  for (const name of ['@jest/core', 'jest-config', 'babel-jest']) {
    file &&= findMain(name, dirname(file));
  }
  // The package that `--installAsJest` writes depends on it directly.
  return file ?? (jest && findMain('babel-jest', dirname(jest)));
}

/** A transformer that ours can stand in for keeps its bare name where it is not installed. */
function findTransformer(name: string, context: Context): string {
  if (!STOOD_IN_TRANSFORMERS.includes(name)) return requiredModule(name, context);
  const found = (name === 'ts-jest/legacy' ? findWithNode : findMain)(name, context.rootDir);
  if (name === 'babel-jest') return found ?? babelJestOfJest(context.rootDir) ?? name;
  return found ?? name.replace('/legacy', '');
}

export const transformers: Kind<Record<string, Entry>> = {
  label: '{ regex: module | [module, options] }',
  syntax: 'json',
  example: '{ "\\\\.tsx?$": "ts-jest" }',
  accepts: (value): value is Record<string, Entry> =>
    isRecord(value) && Object.values(value).every(isEntry),
  settle: (map, context) =>
    Object.entries(map).map(([pattern, entry]) => {
      const [name, options] = splitEntry(entry);
      return [validPattern(pattern), findTransformer(name, context), options];
    }),
};
