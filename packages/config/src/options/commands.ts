import { path } from '../kinds/paths';
import { boolean, string } from '../kinds/plain';
import { projects } from '../kinds/structures';
import type { Options } from './option';

const command = { kind: boolean, only: 'flag' } as const;

/** Flags that do something else than run the tests. */
export const commands = {
  help: { ...command, aliases: ['h'], about: 'Print the list of flags.' },
  version: { ...command, aliases: ['v'], about: 'Print the version of Quipt.' },
  init: { ...command, about: 'Write a starter config file.' },
  installAsJest: {
    ...command,
    beyondJest: true,
    about: 'Put Quipt in the place of the `jest` package, for tools that start Jest themselves.',
  },
  showConfig: {
    ...command,
    about: 'Print the final config as JSON, with the transformer chosen for each pattern and why.',
  },
  debug: { ...command, about: 'Print the final config, then run the tests.' },
  clearCache: { ...command, about: 'Delete the cache folder.' },
  listTests: {
    kind: boolean,
    scope: 'run',
    default: false,
    about: 'Print the test files that would run.',
  },
  collectTests: {
    kind: boolean,
    scope: 'run',
    default: false,
    about: 'Load the test files and print their tests without running them.',
  },
  compareWithJest: {
    ...command,
    beyondJest: true,
    about: "Run the project's own Jest as well, and print each test whose verdict differs.",
  },
} satisfies Options;

/** Options that say where the rest of the config comes from. */
export const sources = {
  config: {
    kind: string,
    only: 'flag',
    aliases: ['c'],
    about: 'The config file to use, or the config itself as JSON.',
  },
  rootDir: {
    kind: path,
    defaultText: 'the folder of the config file or package.json, else the current folder',
    about: 'The folder that `<rootDir>` stands for and that relative paths start from.',
  },
  preset: {
    kind: string,
    about: 'A package or folder whose `jest-preset` file supplies a base config.',
    details:
      'Your own options replace those of the preset, with these exceptions: `setupFiles`, `setupFilesAfterEnv` and `modulePathIgnorePatterns` are appended to its lists, `moduleNameMapper` and `transform` are tried before its entries, and `globals` are merged deeply. The presets of `ts-jest` are built in, so they work without that package.',
  },
  projects: {
    kind: projects,
    about:
      'Run several projects at once: folders, config files, globs of either, or inline configs.',
    details:
      'A project inherits nothing from the config that lists it. Flags apply to every project. Options of the whole run are read from the listing config alone.',
  },
} satisfies Options;
