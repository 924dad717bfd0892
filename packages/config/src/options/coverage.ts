import { entries } from '../kinds/modules';
import { globs, path, patterns } from '../kinds/paths';
import { boolean, oneOf } from '../kinds/plain';
import { coverageGlobs, thresholds } from '../kinds/structures';
import type { Options } from './option';

/** What is measured, and where the reports go. */
export const coverage = {
  collectCoverage: {
    kind: boolean,
    scope: 'both',
    aliases: ['coverage'],
    default: false,
    about: 'Measure which code the tests run, and report it.',
  },
  collectCoverageFrom: {
    kind: coverageGlobs,
    scope: 'both',
    default: [],
    defaultText: 'the files that tests load',
    about: 'Globs, from `rootDir`, of the files to measure, loaded or not.',
  },
  coveragePathIgnorePatterns: {
    kind: patterns,
    scope: 'project',
    default: ['/node_modules/'],
    about: 'Patterns of paths that are never measured.',
  },
  forceCoverageMatch: {
    kind: globs,
    scope: 'project',
    only: 'file',
    default: [],
    about: 'Globs of files to measure although they are test files.',
  },
  coverageProvider: {
    kind: oneOf('babel', 'v8'),
    scope: 'both',
    default: 'babel',
    about:
      "Count with Istanbul's instrumentation (`babel`) or with the engine's own counters (`v8`).",
  },
  coverageDirectory: {
    kind: path,
    scope: 'both',
    default: 'coverage',
    about: 'Where the coverage reports are written.',
  },
  coverageReporters: {
    kind: {
      ...entries,
      label: '(name | [name, options])[]',
      example: '["lcov", ["text", { "skipFull": true }]]',
    },
    scope: 'run',
    default: ['json', 'text', 'lcov', 'clover'],
    about: 'The Istanbul reports to write.',
  },
  coverageThreshold: {
    kind: thresholds,
    scope: 'run',
    about: 'Fail the run when coverage falls short.',
    details:
      'A positive number is the least percentage; a negative one is the most uncovered items. Files under a path or glob key do not count towards `global`.',
  },
} satisfies Options;
