import { moduleName, nameMapper, transformers } from '../kinds/modules';
import { paths, patterns } from '../kinds/paths';
import { boolean, oneOf } from '../kinds/plain';
import { esmExtensions, folderNames, haste, moduleExtensions } from '../kinds/structures';
import type { Options } from './option';

/** How an import finds its file, and how the file becomes runnable. */
export const modules = {
  moduleFileExtensions: {
    kind: moduleExtensions,
    scope: 'project',
    default: ['js', 'mjs', 'cjs', 'jsx', 'ts', 'mts', 'cts', 'tsx', 'json', 'node'],
    about: 'The extensions to try, in order, for an import that has none.',
  },
  moduleDirectories: {
    kind: folderNames,
    scope: 'project',
    default: ['node_modules'],
    about: 'The folders to look for packages in, from the importing file upwards.',
  },
  modulePaths: {
    kind: paths,
    scope: 'project',
    about: 'Further folders to look for packages in, like `NODE_PATH`.',
  },
  moduleNameMapper: {
    kind: nameMapper,
    scope: 'project',
    default: {},
    about: 'Redirect the imports that match a pattern.',
    details:
      'The first matching pattern wins. `$1` stands for its first group. Of a list of targets, the first that exists is used.',
  },
  modulePathIgnorePatterns: {
    kind: patterns,
    scope: 'project',
    default: [],
    about: 'Patterns of paths to leave out when searching for tests and mocks.',
  },
  unmockedModulePathPatterns: {
    kind: patterns,
    scope: 'project',
    about: 'Patterns of paths that `automock` leaves alone.',
  },
  resolver: {
    kind: moduleName,
    scope: 'project',
    about: 'A module that resolves imports: a function, or an object with `sync` and `async`.',
  },
  nodeConditions: {
    kind: boolean,
    scope: 'project',
    only: 'file',
    beyondJest: true,
    defaultText:
      'on, unless the `jest` or `jest-environment-jsdom` that is installed is older than 30',
    about:
      "Resolve packages' `exports` as Jest 30 does: with `node` for each `require`, even under jsdom, and with `module-sync`.",
    details:
      'If a package offers both `node` and `browser`, the one that it lists first wins. Turn this off to keep what Jest 29 chose after removing it. A real browser never gets these conditions.',
  },
  haste: {
    kind: haste,
    scope: 'project',
    default: {},
    about: 'Platform extensions such as `.ios.js`, and what the search for files covers.',
    details:
      '`hasteImplModulePath` and `hasteMapModulePath` are refused, since Quipt has no haste module names. `computeSha1`, `forceNodeFilesystemAPI` and `throwOnModuleCollision` have no effect: they tune a map of the project that Quipt does not build.',
  },
  extensionsToTreatAsEsm: {
    kind: esmExtensions,
    scope: 'project',
    only: 'file',
    default: [],
    about: 'Extensions of files that are always ES modules.',
    details: 'Rarely needed: ES module syntax works in any file.',
  },
  transform: {
    kind: transformers,
    scope: 'project',
    default: { '\\.[jt]sx?$': 'babel-jest' },
    about: 'The transformer for the files that match each pattern.',
    details:
      '`babel-jest`, `ts-jest` and `@swc/jest` need not be installed where the built-in transformer can stand in for them.',
  },
  transformIgnorePatterns: {
    kind: patterns,
    scope: 'project',
    default: ['/node_modules/', '\\.pnp\\.[^\\/]+$'],
    about: 'Patterns of paths that no configured transformer sees.',
  },
  transformer: {
    kind: oneOf('auto', 'builtin', 'configured'),
    scope: 'project',
    default: 'auto',
    beyondJest: true,
    about:
      'When the built-in transformer stands in for the configured one; `auto` means wherever it is equivalent.',
  },
  typecheck: {
    kind: boolean,
    scope: 'project',
    default: true,
    beyondJest: true,
    about:
      'When standing in for `ts-jest`, report the type errors that it would; `--no-typecheck` skips that.',
  },
} satisfies Options;
