import { join } from 'node:path';
import { asked, binOf, choose } from './arguments';
import { installed, versionOf } from './home';

export interface Runner {
  name: string;
  /** The package whose version the report names. */
  package?: string;
  /** Runs the project in the current folder with two workers, each file isolated. */
  command: string[];
  /** Finds the number of passed tests in its output. */
  passed: RegExp;
}

const JEST_FLAGS = ['--maxWorkers=2', '--cacheDirectory=.cache'];
const JEST_SUMMARY = /^Tests: +(\d+) passed/m;

const quiptIn = (checkout: string, name: string): Runner => ({
  name,
  command: [process.execPath, binOf(checkout), ...JEST_FLAGS],
  passed: JEST_SUMMARY,
});

export const quipt = quiptIn(join(__dirname, '..'), 'Quipt');

export const jest: Runner = {
  name: 'Jest',
  package: 'jest',
  command: [process.execPath, installed('jest/bin/jest.js'), ...JEST_FLAGS],
  passed: JEST_SUMMARY,
};

export const vitest: Runner = {
  name: 'Vitest',
  package: 'vitest',
  command: [process.execPath, installed('vitest/vitest.mjs'), 'run', '--maxWorkers=2'],
  passed: /^ +Tests +(\d+) passed/m,
};

const rstest: Runner = {
  name: 'Rstest',
  package: '@rstest/core',
  command: [
    process.execPath,
    installed('@rstest/core/bin/rstest.js'),
    'run',
    '--pool.maxWorkers=2',
  ],
  passed: /^ +Tests +(\d+) passed/m,
};

export const bun: Runner = {
  name: 'Bun',
  package: 'bun',
  command: [installed('.bin/bun'), 'test', '--parallel=2'],
  passed: /^ *(\d+) pass$/m,
};

const chosen = choose(
  'runner',
  [quipt, jest, vitest, rstest, bun],
  asked.runners,
  ({ name }) => name,
);

/** Quipt comes first, and the others are compared with it. */
export const runners = [
  quipt,
  ...(asked.against ? [quiptIn(asked.against, 'Baseline')] : []),
  ...chosen.filter((runner) => runner !== quipt),
];

export const describeRunner = (runner: Runner): string =>
  runner.package ? `${runner.name} ${versionOf(runner.package)}` : runner.name;
