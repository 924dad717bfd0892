import { shard } from '../kinds/amounts';
import { moduleName } from '../kinds/modules';
import {
  folders,
  globs,
  oneOrMorePatterns,
  patterns,
  typedPath,
  validPattern,
} from '../kinds/paths';
import { boolean, string, strings } from '../kinds/plain';
import type { Options } from './option';

const runSwitch = { kind: boolean, scope: 'run', default: false } as const;

/** Which files and tests run. */
export const selection = {
  roots: {
    kind: folders,
    scope: 'project',
    default: ['<rootDir>'],
    about: 'The folders to search for tests, sources and `__mocks__`.',
  },
  testMatch: {
    kind: globs,
    scope: 'project',
    default: ['**/__tests__/**/*.?([mc])[jt]s?(x)', '**/?(*.)+(spec|test).?([mc])[jt]s?(x)'],
    about: 'Globs that make a file a test file.',
    details: 'They apply in order, so put a `!negation` after the glob that it narrows.',
  },
  testRegex: {
    kind: oneOrMorePatterns,
    scope: 'project',
    default: [],
    about: 'Patterns of absolute paths that make a file a test file, in place of `testMatch`.',
  },
  testPathIgnorePatterns: {
    kind: patterns,
    scope: 'project',
    default: ['/node_modules/'],
    about: 'Patterns of absolute paths that are never test files.',
  },
  testPathPatterns: {
    kind: { ...strings, label: 'regex[]' },
    only: 'flag',
    aliases: ['testPathPattern'],
    about: 'Run only the test files whose path matches, as positional arguments do.',
  },
  testNamePattern: {
    kind: { ...string, label: 'regex', settle: (source: string) => validPattern(source) },
    scope: 'run',
    aliases: ['t'],
    about: 'Run only the tests whose full name matches, in any letter case.',
  },
  runTestsByPath: {
    ...runSwitch,
    about: 'Take the positional arguments as exact paths, not as patterns.',
  },
  findRelatedTests: {
    ...runSwitch,
    about: 'Take the positional arguments as source files, and run the tests that import them.',
  },
  onlyChanged: {
    ...runSwitch,
    aliases: ['o'],
    about: 'Run only the tests that depend on uncommitted changes.',
  },
  changedSince: {
    kind: string,
    scope: 'run',
    about: 'Run only the tests that depend on changes since this branch or commit.',
  },
  lastCommit: { ...runSwitch, about: 'Run only the tests that depend on the last commit.' },
  changedFilesWithAncestor: {
    ...runSwitch,
    about: 'Run only the tests that depend on the last commit or on uncommitted changes.',
  },
  all: {
    kind: boolean,
    only: 'flag',
    about: 'Run every test, even if the config sets `onlyChanged`.',
  },
  onlyFailures: {
    ...runSwitch,
    aliases: ['f'],
    about: 'Run only the test files that failed last time.',
  },
  dependencyExtractor: {
    kind: moduleName,
    scope: 'project',
    only: 'file',
    about:
      "A module whose `extract(code, path, defaultExtract)` lists a file's imports, for the options that follow changes.",
  },
  selectProjects: {
    kind: strings,
    only: 'flag',
    about: 'Run only the projects with these display names.',
  },
  ignoreProjects: {
    kind: strings,
    only: 'flag',
    about: 'Leave out the projects with these display names.',
  },
  filter: {
    kind: moduleName,
    scope: 'both',
    about: 'A module whose function takes the test paths and returns `{ filtered }`, those to run.',
  },
  skipFilter: { kind: boolean, scope: 'both', default: false, about: 'Do not apply `filter`.' },
  shard: {
    kind: shard,
    scope: 'run',
    only: 'flag',
    about: 'Run one of several disjoint parts of the test files, like 1/4.',
  },
  timings: {
    kind: typedPath,
    scope: 'run',
    beyondJest: true,
    about: 'A file of recorded durations by which to balance the shards.',
  },
  passWithNoTests: { ...runSwitch, about: 'Exit with 0 when there is no test file to run.' },
  reuse: {
    ...runSwitch,
    beyondJest: true,
    about: 'Report the recorded result of each file that passed and whose inputs have not changed.',
  },
  why: {
    kind: typedPath,
    scope: 'run',
    only: 'flag',
    beyondJest: true,
    about: 'Say which input keeps this test file from being reused.',
  },
} satisfies Options;
